import {
  type Icon,
  IconBuildingStore,
  IconBuildingWarehouse,
  IconCashRegister,
  IconLayoutDashboard,
  IconReceipt,
  IconReportMoney,
  IconSettings,
  IconTag,
  IconUsers,
} from '@tabler/icons-react';
import { type ComponentType, lazy } from 'react';
import type { Schemas } from 'smart-shelf-sdk';

export interface Area {
  path: string;
  label: string;
  icon: Icon;
  leastRole: Schemas['UserDto']['role'];
  /** Has the whole window, without the menu, and gives its own way back. */
  isFullScreen?: boolean;
  /** Holds the routes below the path. */
  Routes: ComponentType;
}

/** A user's home is the first that their role allows. The server answers these paths with the console. */
export const AREAS: Area[] = [
  {
    path: '/dashboard',
    label: 'Today',
    icon: IconLayoutDashboard,
    leastRole: 'employee',
    Routes: lazy(() => import('../dashboard/routes')),
  },
  {
    path: '/till',
    label: 'Till',
    icon: IconCashRegister,
    leastRole: 'employee',
    isFullScreen: true,
    Routes: lazy(() => import('../till/routes')),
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
    path: '/customers',
    label: 'Customers',
    icon: IconUsers,
    leastRole: 'employee',
    Routes: lazy(() => import('../customers/routes')),
  },
  {
    path: '/reports',
    label: 'Reports',
    icon: IconReportMoney,
    leastRole: 'manager',
    Routes: lazy(() => import('../reports/routes')),
  },
  {
    path: '/shop',
    label: 'Shop set-up',
    icon: IconBuildingStore,
    leastRole: 'manager',
    Routes: lazy(() => import('../shop/routes')),
  },
  {
    path: '/settings',
    label: 'Settings',
    icon: IconSettings,
    leastRole: 'customer',
    Routes: lazy(() => import('../settings/routes')),
  },
];
