import { Button, Divider, Stack } from '@mantine/core';
import { type Icon, IconBrandGithub, IconBrandGoogle, IconBrandWindows, IconBuilding } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useAction, useGet, useSearchParam } from '../kit';
import { beginSocialFlow, type Provider } from './social-flow';

const BRANDS: Record<Provider, { name: string; icon: Icon }> = {
  google: { name: 'Google', icon: IconBrandGoogle },
  github: { name: 'GitHub', icon: IconBrandGithub },
  microsoft: { name: 'Microsoft', icon: IconBrandWindows },
  oidc: { name: 'company sign-in', icon: IconBuilding },
};

interface SocialButtonsProps {
  providers?: Provider[];
  verificationToken?: string;
}

export function SocialButtons({ providers = [], verificationToken }: SocialButtonsProps): ReactNode {
  const [next] = useSearchParam('next');
  const oidcName = useGet('/auth/providers', {}).data?.oidcName;
  const begin = useAction((provider: Provider) => beginSocialFlow({ provider, next, verificationToken }));
  if (providers.length === 0) return null;
  return (
    <Stack gap="xs">
      <Divider label="or" />
      {providers.map((provider) => {
        const { name, icon: Icon } = BRANDS[provider];
        return (
          <Button
            key={provider}
            variant="default"
            leftSection={<Icon size={18} aria-hidden />}
            onClick={() => begin.mutate(provider)}
          >
            Continue with {(provider === 'oidc' && oidcName) || name}
          </Button>
        );
      })}
    </Stack>
  );
}
