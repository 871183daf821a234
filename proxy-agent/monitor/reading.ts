export interface Reading {
  node: string;
  metric: string;
  value: number;
  timeMs: number;
}
