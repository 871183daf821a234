import { RefreshEvent } from '@grafana/runtime';
import {
  ConstantVariable,
  CustomVariable,
  QueryVariable,
  SceneVariableSet,
  TextBoxVariable,
  type SceneVariable,
} from '@grafana/scenes';
import type { VariableModel } from '@grafana/schema';

function variableOf(model: VariableModel): SceneVariable {
  const { name, label, description, hide, multi: isMulti, includeAll, regex = '', sort, datasource } = model;
  const { value = '', text = '' } = model.current ?? {};
  const shared = { name, label, description, hide };
  const list = { ...shared, value, text, isMulti, includeAll, defaultToAll: includeAll, allowCustomValue: false };
  const query = model.query as string;
  switch (model.type) {
    case 'query':
      return new QueryVariable({ ...list, query, regex, sort, datasource });
    case 'custom':
      return new CustomVariable({ ...list, query });
    case 'textbox':
      return new TextBoxVariable({ ...shared, value: String(value || (query ?? '')) });
    case 'constant':
      return new ConstantVariable({ ...shared, value: query });
    default:
      throw new Error(`The viewer has no variables of the type “${model.type}”.`);
  }
}

/** A list that failed or was empty is asked for again with each refresh: the agent may have started after the viewer. */
function retryEmpty(variable: SceneVariable): void {
  if (!(variable instanceof QueryVariable) || variable.state.loading || variable.state.options.length > 0) return;
  variable.validateAndUpdate().subscribe({ error: (error) => variable.setState({ loading: false, error }) });
}

export function variablesOf(models: VariableModel[]): SceneVariableSet {
  const set = new SceneVariableSet({ variables: models.map(variableOf) });
  set.addActivationHandler(() => {
    const subscription = set.parent?.subscribeToEvent(RefreshEvent, () => set.state.variables.forEach(retryEmpty));
    return () => subscription?.unsubscribe();
  });
  return set;
}
