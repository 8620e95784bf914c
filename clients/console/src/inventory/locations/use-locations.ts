import { NOTHING, useAll } from '../../kit';

export function useLocations(): { nameOf: (id: string) => string; hasSeveral: boolean; defaultId?: string } {
  const { data: locations = [] } = useAll('/locations', {});
  return {
    nameOf: (id) => locations.find((location) => location.id === id)?.name ?? NOTHING,
    hasSeveral: locations.length > 1,
    defaultId: locations.find(({ isDefault }) => isDefault)?.id,
  };
}
