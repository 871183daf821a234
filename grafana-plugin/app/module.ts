import { AppPlugin } from '@grafana/data';

/** The app has no pages: it is the one folder that installs and enables the panels and the data source. */
export const plugin = new AppPlugin();
