import { fieldMatchers, FieldType, type FieldConfig, type FieldConfigSource } from '@grafana/data';

/**
 * Grafana's standard options for one layer. Thresholds in dBm mean nothing to PSR, so the defaults hold only for the
 * layer that they were saved with. An override takes any layer for a number field that has the layer's title as its name.
 */
export function layerConfig({ defaults, overrides }: FieldConfigSource, title: string, isSaved: boolean): FieldConfig {
  const field = { name: title, type: FieldType.number, config: {}, values: [] };
  const frame = { fields: [field], length: 0 };
  const properties = overrides
    .filter(({ matcher }) => fieldMatchers.getIfExists(matcher.id)?.get(matcher.options)(field, frame, [frame]))
    .flatMap((override) => override.properties);
  return { ...(isSaved && defaults), ...Object.fromEntries(properties.map(({ id, value }) => [id, value])) };
}
