/** The plugin build bundles the named module and gives its source as text. */
declare module 'inline-worker:*' {
  const source: string;
  export default source;
}
