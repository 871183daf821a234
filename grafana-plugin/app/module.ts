import { AppPlugin } from '@grafana/data';

/** The app has no pages: it is the one folder that installs and enables the three panels. */
export const plugin = new AppPlugin();
