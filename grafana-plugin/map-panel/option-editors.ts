import type { PanelOptionsEditorBuilder } from '@grafana/data';
import { addFieldOptions } from '../data/field-options';
import { addFocusOption } from '../data/use-focus';
import { LAYERS } from './layers/registry';
import { BASE_MAPS } from './map/base-maps';
import { DEFAULT_OPTIONS as DEFAULTS, type MapOptions } from './options/options';

type Builder = PanelOptionsEditorBuilder<MapOptions>;

function choices<Value extends string>(labels: Record<Value, string>): { options: { value: Value; label: string }[] } {
  return { options: (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] })) };
}

export function addMapOptions(builder: Builder): void {
  // Never shown; its default gives a new panel its version.
  builder.addNumberInput({
    path: 'version',
    name: 'Version',
    category: ['Layer'],
    defaultValue: DEFAULTS.version,
    showIf: () => false,
  });
  for (const add of [addLayer, addCoverage, addBaseMap, addDisplay, addNodeClick, addPlanning, addFieldOptions]) {
    add(builder);
  }
}

function addLayer(builder: Builder): void {
  const category = ['Layer'];
  builder.addSelect({
    path: 'layer',
    name: 'Layer',
    description: 'The standard options (unit, min, max, colour scheme) and thresholds apply to this layer.',
    category,
    defaultValue: DEFAULTS.layer,
    settings: { options: LAYERS.map(({ id, name, description }) => ({ value: id, label: name, description })) },
  });
  for (const layer of LAYERS) layer.addOptions?.(builder, category);
  builder
    .addBooleanSwitch({ path: 'contours', name: 'Contours', category, defaultValue: DEFAULTS.contours })
    .addSliderInput({
      path: 'opacity',
      name: 'Opacity',
      category,
      defaultValue: DEFAULTS.opacity,
      settings: { min: 0, max: 100, step: 5 },
    });
}

function addCoverage(builder: Builder): void {
  const category = ['Coverage'];
  builder
    .addNumberInput({
      path: 'targetPsr',
      name: 'Target PSR (%)',
      description: 'A place is covered when this share of packets arrives.',
      category,
      defaultValue: DEFAULTS.targetPsr,
      settings: { min: 1, max: 99.9, step: 0.1 },
    })
    .addNumberInput({
      path: 'targetDbm',
      name: 'Target power (dBm)',
      description: 'If set, a place is covered when its power is at least this.',
      category,
    })
    .addTextInput({
      path: 'serviceArea',
      name: 'Service area',
      description: 'GeoJSON polygons, or one corner a line: latitude, longitude (x, y with data in metres).',
      category,
      settings: { useTextarea: true, rows: 3 },
    })
    .addRadio({
      path: 'method',
      name: 'Power model',
      category,
      defaultValue: DEFAULTS.method,
      settings: choices({ auto: 'Automatic', thesis: 'Thesis' }),
    })
    .addRadio({
      path: 'psrMethod',
      name: 'PSR model',
      category,
      defaultValue: DEFAULTS.psrMethod,
      settings: choices({ calibrated: 'Calibrated', theory: 'Theory', kriged: 'Kriged' }),
    })
    .addNumberInput({
      path: 'spreadingFactor',
      name: 'LoRa spreading factor',
      description: 'What the coverage is for. When empty, the slowest that the nodes use, or the survey’s own.',
      category,
      settings: { min: 7, max: 12, integer: true },
    });
}

function addBaseMap(builder: Builder): void {
  const category = ['Base map'];
  const when =
    (...types: string[]) =>
    ({ baseMap }: MapOptions) =>
      types.includes(baseMap?.type);
  const ofPlan = { category, showIf: when('floor-plan') };
  builder
    .addSelect({
      path: 'baseMap.type',
      name: 'Base map',
      category,
      defaultValue: DEFAULTS.baseMap.type as string,
      settings: { options: Object.entries(BASE_MAPS).map(([value, { name }]) => ({ value, label: name })) },
    })
    .addTextInput({
      path: 'baseMap.url',
      name: 'URL',
      description: 'A tile template with {z}, {x} and {y}, or the image of the floor plan.',
      category,
      showIf: when('xyz', 'floor-plan'),
    })
    .addTextInput({ path: 'baseMap.attribution', name: 'Attribution', category, showIf: when('xyz') })
    .addNumberInput({ path: 'baseMap.widthM', name: 'Width (m)', ...ofPlan, settings: { min: 0 } })
    .addNumberInput({ path: 'baseMap.heightM', name: 'Height (m)', ...ofPlan, settings: { placeholder: 'auto' } })
    .addTextInput({
      path: 'baseMap.corner',
      name: 'Bottom left corner',
      description: 'x, y in metres; latitude, longitude if the data is in degrees.',
      ...ofPlan,
      settings: { placeholder: '0, 0' },
    });
}

function addDisplay(builder: Builder): void {
  const switches = {
    showSurface: 'Surface',
    showRoutes: 'Trails and paths',
    showNodes: 'Nodes',
    showPoints: 'Survey points',
    showSummary: 'Coverage summary',
    showProblems: 'Node health list',
    showLegend: 'Legend',
    showLayerPicker: 'Layer menu and tools',
    showPlayback: 'Playback',
  } as const;
  for (const path of Object.keys(switches) as (keyof typeof switches)[]) {
    builder.addBooleanSwitch({ path, name: switches[path], category: ['Show'], defaultValue: DEFAULTS[path] });
  }
}

function addNodeClick(builder: Builder): void {
  const category = ['Clicking a node'];
  builder
    .addTextInput({
      path: 'nodeVariable',
      name: 'Set variable',
      description: 'The name of a dashboard variable. Data links, if there are any, are offered as well.',
      category,
    })
    .addRadio({
      path: 'nodeVariableValue',
      name: 'To the name of',
      category,
      defaultValue: DEFAULTS.nodeVariableValue,
      settings: choices({ node: 'The node', host: 'Its Zabbix host' }),
      showIf: ({ nodeVariable }) => Boolean(nodeVariable),
    });
  addFocusOption(builder, category);
}

function addPlanning(builder: Builder): void {
  const category = ['Planning'];
  builder
    .addBooleanSwitch({ path: 'planning', name: 'Start with planning open', category, defaultValue: DEFAULTS.planning })
    .addNumberInput({
      path: 'transmitDbm',
      name: 'Present transmit power (dBm)',
      category,
      defaultValue: DEFAULTS.transmitDbm,
    })
    .addNumberInput({ path: 'legalLimitDbm', name: 'Legal limit (dBm)', category })
    .addRadio({
      path: 'shadowing',
      name: 'Shadowing on new paths',
      category,
      defaultValue: DEFAULTS.shadowing,
      settings: choices({ fades: 'Fades', kept: 'As measured', unknown: 'Unknown' }),
    });
}
