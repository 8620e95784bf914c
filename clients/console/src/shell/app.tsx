import { Center, Container, Loader } from '@mantine/core';
import { lazy, type ReactNode, Suspense, useCallback, useEffect } from 'react';
import { matchPath, Route, Routes, useLocation, useNavigate } from 'react-router';
import { DEFAULT_ROUTES, ErrorBoundary, RouteGuard, useAuth } from 'smart-shelf-sdk/react';
import { errorReporter, Problem } from '../kit';
import { Home } from '../shop/home';
import { AREAS } from './areas';
import { Content } from './content';
import { Crash } from './crash';
import { Layout } from './layout';
import { NotFound } from './not-found';

const RECONNECT_MS = 5000;

const AccessRoutes = lazy(() => import('../access/routes'));
const ACCESS_PATHS = [
  '/confirm-email',
  DEFAULT_ROUTES.signIn,
  ...DEFAULT_ROUTES.guest,
  ...DEFAULT_ROUTES.open,
  ...Object.values(DEFAULT_ROUTES.gates),
];

function Waiting(): ReactNode {
  const auth = useAuth();
  useEffect(() => {
    const timer = auth.status === 'unreachable' ? setTimeout(() => void auth.loadUser(), RECONNECT_MS) : undefined;
    return () => clearTimeout(timer);
  }, [auth]);
  return (
    <Center component="main" mih="100dvh">
      {auth.status === 'unreachable' ? (
        <Container size="xs">
          <Problem error={auth.error} onRetry={auth.loadUser} />
        </Container>
      ) : (
        <Loader role="status" aria-label="Loading" />
      )}
    </Center>
  );
}

function SignedInRoutes(): ReactNode {
  const { hasRole } = useAuth();
  const areas = AREAS.filter(({ leastRole }) => hasRole(leastRole));
  const { pathname } = useLocation();
  const isFullScreen = areas.find(({ path }) => matchPath(`${path}/*`, pathname))?.isFullScreen;
  const content = (
    <Content>
      <Routes>
        <Route index element={<Home usual={areas[0]?.path ?? '/settings'} />} />
        {areas.map((area) => (
          <Route key={area.path} path={`${area.path}/*`} element={<area.Routes />} />
        ))}
        <Route path="*" element={<NotFound />} />
      </Routes>
    </Content>
  );
  return isFullScreen ? content : <Layout areas={areas}>{content}</Layout>;
}

export function App(): ReactNode {
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  const replace = useCallback((to: string) => void navigate(to, { replace: true }), [navigate]);
  return (
    <ErrorBoundary fallback={Crash} onError={errorReporter.onRenderError} resetKey={pathname}>
      <RouteGuard location={pathname + search} navigate={replace} fallback={<Waiting />}>
        {ACCESS_PATHS.includes(pathname) ? (
          <Suspense fallback={<Waiting />}>
            <AccessRoutes />
          </Suspense>
        ) : (
          <SignedInRoutes />
        )}
      </RouteGuard>
    </ErrorBoundary>
  );
}
