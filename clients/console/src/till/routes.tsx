import './till.css';
import { Container } from '@mantine/core';
import type { ReactNode } from 'react';
import { Outlet, Route, Routes } from 'react-router';
import { NotFound } from '../shell/not-found';
import { SessionPage } from './sessions/session-page';
import { SessionsPage } from './sessions/sessions-page';
import { TillPage } from './till-page';

export default function TillRoutes(): ReactNode {
  const frame = (
    <Container component="main" size="lg" py="md">
      <Outlet />
    </Container>
  );
  return (
    <Routes>
      <Route index element={<TillPage />} />
      <Route element={frame}>
        <Route path="sessions" element={<SessionsPage />} />
        <Route path="sessions/:id" element={<SessionPage />} />
        <Route path="*" element={<NotFound />} />
      </Route>
    </Routes>
  );
}
