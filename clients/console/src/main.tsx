import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './styles.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { AuthProvider } from 'smart-shelf-sdk/react';
import { api, queryClient } from './kit/api';
import { dropOldDrafts } from './kit/drafts/draft-store';
import { routeScans } from './kit/scan/route-scans';
import { App } from './shell/app';
import { OfflineNotice } from './shell/offline-notice';
import { colourVariables, theme } from './theme';

// The content security policy allows only style elements that carry this answer's nonce.
const nonce = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? '';
// Mantine's scroll lock reads it from here.
Object.assign(globalThis, { __webpack_nonce__: nonce });

routeScans();
dropOldDrafts();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <MantineProvider
      theme={theme}
      cssVariablesResolver={colourVariables}
      defaultColorScheme="auto"
      getStyleNonce={() => nonce}
    >
      {/* At the bottom, they would cover the buttons of a form. */}
      <Notifications position="top-center" limit={3} />
      <OfflineNotice />
      <QueryClientProvider client={queryClient}>
        <AuthProvider client={api}>
          <BrowserRouter>
            <App />
          </BrowserRouter>
        </AuthProvider>
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);
