import {
  PanelOptionsEditorBuilder,
  type PanelOptionsEditorItem,
  type PanelPlugin,
  type StandardEditorContext,
} from '@grafana/data';
import { sceneGraph, type VizPanel } from '@grafana/scenes';
import { CollapsableSection, Field, Text } from '@grafana/ui';
import type { ReactElement } from 'react';

type Tree = Record<string, unknown>;

function valueAt(tree: unknown, path: string[]): unknown {
  return path.reduce((at, key) => (at as Tree | undefined)?.[key], tree);
}

function withValue<T>(tree: T, [key, ...rest]: string[], value: unknown): T {
  return { ...tree, [key]: rest.length > 0 ? withValue((tree as Tree | undefined)?.[key], rest, value) : value };
}

/** The editors that the plugin declares, by category, each with its path within the settings. */
function editorsOf(
  plugin: PanelPlugin,
  context: StandardEditorContext<unknown>,
): Map<string, { item: PanelOptionsEditorItem; path: string[] }[]> {
  const builder = new PanelOptionsEditorBuilder();
  plugin.getPanelOptionsSupplier()(builder, context);
  const panelItems = builder.getItems().filter((item) => item.showIf?.(context.options, context.data) ?? true);
  const fieldItems = plugin.fieldConfigRegistry.list().filter((item) => !item.hideFromDefaults);
  const all = [
    ...panelItems.map((item) => ({ item, path: ['options', ...item.path.split('.')] })),
    ...fieldItems.map((item) => ({ item, path: ['fieldConfig', 'defaults', ...item.id.split('.')] })),
  ];
  const categories = new Map<string, typeof all>();
  for (const editor of all) {
    const category = editor.item.category?.[0] ?? plugin.meta.name;
    categories.set(category, [...(categories.get(category) ?? []), editor]);
  }
  return categories;
}

export function OptionsEditor({ panel }: { panel: VizPanel }): ReactElement | null {
  const settings = panel.useState();
  const { data } = sceneGraph.getData(panel).useState();
  const plugin = panel.getPlugin();
  if (!plugin) return null;
  const context = { data: data?.series ?? [], options: settings.options, replaceVariables: panel.interpolate };
  const change = ([part, ...path]: string[], value: unknown): void =>
    part === 'options'
      ? panel.onOptionsChange(withValue(settings.options, path, value), true)
      : panel.onFieldConfigChange(withValue(settings.fieldConfig, path, value), true);
  return (
    <form aria-label="Panel options" style={{ width: 340, padding: 16 }} onSubmit={(event) => event.preventDefault()}>
      {[...editorsOf(plugin, context)].map(([category, editors]) => (
        <CollapsableSection key={category} label={<Text variant="h6">{category}</Text>} isOpen>
          {editors.map(({ item, path }) => (
            <Field key={item.id} label={item.name} description={item.description} htmlFor={path.join('-')}>
              <item.editor
                id={path.join('-')}
                item={item}
                context={context}
                value={valueAt(settings, path)}
                onChange={(value) => change(path, value)}
              />
            </Field>
          ))}
        </CollapsableSection>
      ))}
    </form>
  );
}
