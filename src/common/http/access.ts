import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { ForbiddenError } from '../errors/index.js';

/** In rising order: each role may do all that those before it may. */
export const ROLES = ['customer', 'employee', 'manager', 'admin'] as const;
export type Role = (typeof ROLES)[number];
export type Access = Role | 'public';

export const ACCESS = Symbol('access');
export const ADMITS_GUESTS = Symbol('admits guests');

export interface Caller {
  readonly id: string;
  readonly role: Role;
  /** Null for an API key and for a guest. */
  readonly sessionId: string | null;
  /** A guest has the customer role, but is no user, and reaches only the routes that are `@OpenToGuests`. */
  readonly isGuest?: boolean;
}

export function hasRole(caller: Pick<Caller, 'role'>, least: Role): boolean {
  return ROLES.indexOf(caller.role) >= ROLES.indexOf(least);
}

export function isStaff(caller: Caller): boolean {
  return hasRole(caller, 'employee');
}

/** @throws ForbiddenError when the input has one of the fields and the caller lacks the role. */
export function restrictFields<Input>(
  caller: Caller,
  least: Role,
  input: Input,
  ...fields: (keyof Input & string)[]
): void {
  const field = fields.find((name) => input[name] !== undefined);
  if (field && !hasRole(caller, least))
    throw new ForbiddenError(`Sending ${field} needs the ${least} role.`, { field });
}

function allow(access: Access): MethodDecorator & ClassDecorator {
  return applyDecorators(SetMetadata(ACCESS, access), ApiExtension('x-role', access));
}

/** Opens a route to the role and those above it. A route with neither this nor `@Public` refuses everyone. */
export function Roles(least: Role): MethodDecorator & ClassDecorator {
  return allow(least);
}

/** Opens a route of the customer role to guests as well. All others refuse them. */
export function OpenToGuests(): MethodDecorator {
  return applyDecorators(SetMetadata(ADMITS_GUESTS, true), ApiExtension('x-guests', true));
}

export function Public(): MethodDecorator & ClassDecorator {
  return allow('public');
}

export const CurrentCaller = createParamDecorator(
  (_data: unknown, context: ExecutionContext): Caller | undefined =>
    context.switchToHttp().getRequest<FastifyRequest>().user,
);
