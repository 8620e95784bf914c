import type { Schemas } from 'smart-shelf-sdk';
import { humanise } from '../kit';

export type Role = Schemas['UserDto']['role'];

const ROLES: Role[] = ['customer', 'employee', 'manager', 'admin'];

export const ROLE_CHOICES = ROLES.map((value) => ({ value, label: humanise(value) }));
