import type { ReactNode } from 'react';
import { Navigate, Outlet, Route, Routes } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Page, PageTabs } from '../kit';
import { NotFound } from '../shell/not-found';
import { Profile } from './account/profile';
import { Security } from './account/security';
import { Sessions } from './account/sessions';
import { ApiKeys } from './integrations/api-keys';
import { Webhook } from './integrations/webhook';
import { Webhooks } from './integrations/webhooks';
import { System } from './system/system';
import { SecurityLog } from './users/security-log';
import { Users } from './users/users';

const OWN_TABS = [
  { path: 'profile', label: 'Profile', element: <Profile /> },
  { path: 'security', label: 'Signing in', element: <Security /> },
  { path: 'sessions', label: 'Sessions', element: <Sessions /> },
];
const ADMIN_TABS = [
  { path: 'users', label: 'Users', element: <Users /> },
  { path: 'api-keys', label: 'API keys', element: <ApiKeys /> },
  { path: 'webhooks', label: 'Webhooks', element: <Webhooks /> },
  { path: 'security-log', label: 'Security log', element: <SecurityLog /> },
  { path: 'system', label: 'System', element: <System /> },
];

export default function SettingsRoutes(): ReactNode {
  const isAdmin = useAuth().hasRole('admin');
  const tabs = isAdmin ? [...OWN_TABS, ...ADMIN_TABS] : OWN_TABS;
  const frame = (
    <Page title="Settings">
      <PageTabs tabs={tabs.map(({ path, label }) => ({ to: `/settings/${path}`, label }))}>
        <Outlet />
      </PageTabs>
    </Page>
  );
  return (
    <Routes>
      <Route index element={<Navigate to="/settings/profile" replace />} />
      <Route element={frame}>
        {tabs.map(({ path, element }) => (
          <Route key={path} path={path} element={element} />
        ))}
      </Route>
      {isAdmin && <Route path="webhooks/:id" element={<Webhook />} />}
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
