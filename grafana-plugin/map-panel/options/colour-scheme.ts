import { FieldColorModeId, fieldColorModeRegistry, type FieldConfig, type FieldConfigSource } from '@grafana/data';

/** The default scheme. Grafana has it from 12.4. */
const VIRIDIS = 'continuous-viridis';

const isKnown = (mode: string | undefined): boolean => fieldColorModeRegistry.getIfExists(mode) !== undefined;

export const defaultColour = (): { mode: string } | undefined => (isKnown(VIRIDIS) ? { mode: VIRIDIS } : undefined);

/** The default stands for each layer's own colours: a change needs a diverging ramp, for one. */
export function wantsOwnColours({ color, thresholds }: FieldConfig): boolean {
  if (color?.mode === VIRIDIS || !fieldColorModeRegistry.getIfExists(color?.mode)?.isByValue) return true;
  // A panel that was a Table, Stat or Geomap brings along Grafana's "green, red at 80", which nobody chose.
  const [base, step, ...more] = thresholds?.steps ?? [];
  const isStock = base?.color === 'green' && step?.color === 'red' && step.value === 80 && more.length === 0;
  return color?.mode === FieldColorModeId.Thresholds && isStock;
}

/** Grafana 12.3 throws on a scheme that it does not have, before the panel is given any data. */
export function withKnownSchemes({ defaults, overrides = [] }: FieldConfigSource): FieldConfigSource {
  const { color, ...others } = defaults ?? {};
  return {
    defaults: isKnown(color?.mode) ? defaults : others,
    overrides: overrides.map((override) => ({
      ...override,
      properties: override.properties.filter(({ id, value }) => id !== 'color' || isKnown(value?.mode)),
    })),
  };
}
