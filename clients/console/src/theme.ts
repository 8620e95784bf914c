import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const CLOSE = { closeButtonProps: { 'aria-label': 'Close' } };

export const theme = createTheme({
  colors: {
    brand: [
      '#e7f6f3',
      '#cdebe5',
      '#9fd8cd',
      '#6cc4b4',
      '#43b29f',
      '#24a08b',
      '#128573',
      '#0b6b5d',
      '#09584d',
      '#06443c',
    ],
  },
  primaryColor: 'brand',
  primaryShade: 7,
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  headings: {
    fontWeight: '650',
    sizes: { h1: { fontSize: '1.6rem' }, h2: { fontSize: '1.1rem' }, h3: { fontSize: '1rem' } },
  },
  components: {
    Card: { defaultProps: { withBorder: true, padding: 'md' } },
    Modal: { defaultProps: { ...CLOSE, closeOnClickOutside: false } },
    Drawer: { defaultProps: CLOSE },
    Notification: { defaultProps: CLOSE },
    Badge: { defaultProps: { variant: 'light', tt: 'none', fw: 600 } },
    NumberInput: { defaultProps: { hideControls: true } },
  },
});

/** Mantine's own shades of quiet text and errors fall short of WCAG's contrast of 4.5 to 1. */
export const colourVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5c636a',
    '--mantine-color-placeholder': '#6c737a',
    '--mantine-color-error': '#c42525',
    '--mantine-color-red-filled': '#c42525',
    '--mantine-color-green-light-color': '#1d6a2e',
    '--mantine-color-yellow-light-color': '#7a4b00',
    '--mantine-color-orange-light-color': '#9a3600',
    '--mantine-color-red-light-color': '#a81f1f',
    '--page-background': '#f6f7f8',
  },
  dark: {
    '--mantine-color-dimmed': '#adb0b5',
    '--mantine-color-placeholder': '#a0a3a8',
    '--mantine-color-error': '#ff8787',
    '--mantine-color-red-filled': '#c42525',
    '--mantine-color-anchor': '#6cc4b4',
    '--page-background': '#1c1d1f',
  },
});
