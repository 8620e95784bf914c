import {
  type Icon,
  IconBuildingWarehouse,
  IconLayoutDashboard,
  IconReceipt,
  IconSettings,
  IconTag,
} from '@tabler/icons-react';
import { type ComponentType, lazy } from 'react';
import type { Schemas } from 'smart-shelf-sdk';

export interface Area {
  path: string;
  label: string;
  icon: Icon;
  leastRole: Schemas['UserDto']['role'];
  /** Holds the routes below the path. */
  Routes: ComponentType;
}

/** A user's home is the first that their role allows. The server answers these paths with the console. */
export const AREAS: Area[] = [
  {
    path: '/dashboard',
    label: 'Dashboard',
    icon: IconLayoutDashboard,
    leastRole: 'employee',
    Routes: lazy(() => import('../dashboard/routes')),
  },
  {
    path: '/products',
    label: 'Products',
    icon: IconTag,
    leastRole: 'customer',
    Routes: lazy(() => import('../products/routes')),
  },
  {
    path: '/inventory',
    label: 'Inventory',
    icon: IconBuildingWarehouse,
    leastRole: 'employee',
    Routes: lazy(() => import('../inventory/routes')),
  },
  {
    path: '/orders',
    label: 'Orders',
    icon: IconReceipt,
    leastRole: 'customer',
    Routes: lazy(() => import('../orders/routes')),
  },
  {
    path: '/settings',
    label: 'Settings',
    icon: IconSettings,
    leastRole: 'customer',
    Routes: lazy(() => import('../settings/routes')),
  },
];
