import './host/boot-data';
import { config } from '@grafana/runtime';
import { createRoot } from 'react-dom/client';
import { messageOf } from '@remora/core/user-error';
import { App } from './App';
import { startRuntime } from './host/runtime';
import { followLinksInPage } from './location';
import { fetchSetup } from './server';
import { STAND_INS } from './stand-ins/stand-ins';

const root = createRoot(document.getElementById('root') as HTMLElement);
startRuntime(STAND_INS);
followLinksInPage();
fetchSetup().then(
  (setup) => {
    // The setting by which a Grafana administrator keeps maps from loading tiles of their own.
    config.geomapDisableCustomBaseLayer = setup.offline;
    root.render(<App setup={setup} />);
  },
  (error) => root.render(<p role="alert">{messageOf(error)}</p>),
);
