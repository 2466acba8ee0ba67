// Packs the app for this computer without its fuses, one of which would keep Playwright out.
import { archFromString, build, Platform } from 'electron-builder';

await build({
  targets: Platform.current().createTarget('dir', archFromString(process.arch)),
  config: {
    directories: { output: 'dist/unfused' },
    electronFuses: null,
    // Apple silicon runs nothing unsigned, and the hardened runtime refuses an ad hoc signature's libraries.
    mac: { identity: '-', hardenedRuntime: false, notarize: false },
  },
});
