import type { ReactNode } from 'react';
import { LocationSelect, useSearchParam } from '../../kit';

/** Keeps its choice in the address, as `location`. */
export function LocationFilter(): ReactNode {
  const [locationId, setLocationId] = useSearchParam('location');
  return (
    <LocationSelect
      label={undefined}
      aria-label="Show location"
      placeholder="All locations"
      w={180}
      value={locationId ?? null}
      onChange={setLocationId}
    />
  );
}
