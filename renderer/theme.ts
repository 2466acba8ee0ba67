import { createTheme } from '@mui/material';

/** Returns a palette colour as a CSS variable, which follows the light and dark themes without a new render. */
export const color = (name: string): string => `var(--mui-palette-${name})`;

export const HAIRLINE = `1px solid ${color('divider')}`;

export const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'data' },
  colorSchemes: {
    light: {
      palette: {
        primary: { main: '#0b6b62' },
        warning: { main: '#9a5700' },
        error: { main: '#bb2d2d' },
        success: { main: '#1d7038' },
        info: { main: '#2b628f' },
        background: { default: '#f4f6f6', paper: '#ffffff' },
        text: { primary: '#172120', secondary: '#566361' },
        divider: '#dde3e2',
      },
    },
    dark: {
      palette: {
        primary: { main: '#5ccbbd' },
        warning: { main: '#edb45c' },
        error: { main: '#f48b85' },
        success: { main: '#74cf8e' },
        info: { main: '#86b9e3' },
        background: { default: '#111716', paper: '#19211f' },
        text: { primary: '#e4ebea', secondary: '#9eaca9' },
        divider: '#2d3836',
      },
    },
  },
  shape: { borderRadius: 6 },
  typography: {
    fontFamily: '"Inter Variable", system-ui, sans-serif',
    fontSize: 12,
    body1: { fontSize: 13 },
    body2: { fontSize: 12.5 },
    caption: { fontSize: 11.5, lineHeight: 1.4 },
    h1: { fontSize: 16, fontWeight: 600 },
    h2: { fontSize: 13, fontWeight: 600 },
    button: { fontSize: 12.5, fontWeight: 550, textTransform: 'none' },
  },
  components: {
    MuiCssBaseline: {
      styleOverrides: {
        '*': { scrollbarWidth: 'thin' },
        // The browser reuses the painting of an isolated part that has not changed, which shortens a key press.
        'nav, header, li, fieldset, [role=group], .MuiFormControl-root': { isolation: 'isolate' },
        ':focus-visible, .MuiButtonBase-root.Mui-focusVisible': {
          outline: `2px solid ${color('primary-main')}`,
          outlineOffset: -2,
        },
      },
    },
    MuiButtonBase: { defaultProps: { disableRipple: true } },
    MuiButton: {
      defaultProps: { size: 'small', disableElevation: true },
      styleOverrides: { root: { whiteSpace: 'nowrap', flexShrink: 0 } },
    },
    MuiIconButton: { defaultProps: { size: 'small' } },
    MuiSvgIcon: { defaultProps: { fontSize: 'small' } },
    MuiChip: {
      defaultProps: { size: 'small', variant: 'outlined' },
      styleOverrides: { root: { height: 20, fontSize: 11 } },
    },
    MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
    MuiTextField: { defaultProps: { size: 'small', autoComplete: 'off' } },
    MuiInputLabel: {
      defaultProps: { shrink: true },
      styleOverrides: { root: { fontSize: 14.5, top: -1 } },
    },
    MuiOutlinedInput: {
      defaultProps: { notched: true },
      styleOverrides: {
        root: {
          variants: [
            {
              props: { multiline: false },
              style: { '& .MuiInputBase-input': { paddingBlock: 7, paddingLeft: 10 } },
            },
          ],
        },
        input: {
          fontVariantNumeric: 'tabular-nums',
          textOverflow: 'ellipsis',
          '&:focus-visible': { outline: 0 },
        },
        notchedOutline: { fontSize: 14.5 },
      },
    },
    MuiFormHelperText: { styleOverrides: { root: { marginInline: 2 } } },
    MuiTabs: { styleOverrides: { root: { minHeight: 36 } } },
    MuiTab: { styleOverrides: { root: { minHeight: 36, minWidth: 0, padding: '0 14px' } } },
    MuiAlert: {
      styleOverrides: {
        root: { padding: '0 12px' },
        message: { flex: 1, overflowWrap: 'anywhere' },
        icon: { alignItems: 'start', paddingTop: 9 },
      },
    },
    MuiDialogTitle: { styleOverrides: { root: { fontSize: 15, fontWeight: 600 } } },
  },
});
