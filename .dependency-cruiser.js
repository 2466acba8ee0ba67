const TESTS = '\\.test\\.ts$|/testing/';

const under = (root, lines) => lines.map((line) => line.split(' ').map((name) => `${root}${name}`));

/**
 * The layers, from the top down. A folder imports only from the lines below its own, so those on one line do not
 * import each other. A name that ends in a slash is a folder, and `*` stands for the files directly in one.
 */
const LAYERS = [
  ...under('renderer/', [
    'app/',
    'portfolio/ anticipation/ forwards/ backups/ calendar/ rates/',
    'debenture/',
    'contract/',
    'anbima/',
    'check/',
    'infer/',
    'result/',
    'market/ memory/',
    'forms/',
    'components/',
    '*',
  ]),
  ['resources/'],
  ...under('electron/', ['cli/', 'browser-host/', '*']),
  ...under('electron/backend/', [
    '*',
    'handlers/',
    'sync/',
    'reader/',
    'formats/',
    'book/',
    'debentures/ import/ export/',
    'store/ tables/',
    'base/',
  ]),
  ...under('core/', [
    '*',
    'check/ infer/ portfolio/ rates/',
    'engine/',
    'rulebooks/',
    'factors/',
    'terms/',
    'products/',
    'market/',
    'schema/ trace/',
    'locale/',
    'calendar/ decimal/',
    'base/',
  ]),
];

const pattern = (places) => places.map((place) => `^${place.replace('*', '[^/]+$')}`).join('|');

const forbid = (name, from, to) => ({ name, severity: 'error', from: { pathNot: TESTS, ...from }, to });

const layerRules = LAYERS.flatMap((line, depth) =>
  line.flatMap((place) => {
    const closed = [...LAYERS.slice(0, depth).flat(), ...line.filter((other) => other !== place)];
    return closed.length > 0
      ? forbid(`${place} imports only from below`, { path: pattern([place]) }, { path: pattern(closed) })
      : [];
  }),
);

const atRunTime = { dependencyTypesNot: ['type-only'] };

/** The parts of the backend that are only words and pure functions, which the screens and the command line share. */
const SHARED_WITH_THE_RENDERER =
  '^electron/(bridge|backend/(base/(limits|in-turn|portfolio-pages|publishers)|store/backup-words|sync/report|book/(outcome|columns)))\\.ts$';

export default {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    ...layerRules,
    forbid(
      'every-folder-has-a-layer',
      { path: '^(core|electron|renderer)/', pathNot: `${TESTS}|${pattern(LAYERS.flat())}` },
      {},
    ),
    forbid(
      'core-is-pure',
      { path: '^core/' },
      { pathNot: '^core/|^node_modules/(decimal\\.js|zod|quick-lru|ml-[^/]+|@stdlib)/' },
    ),
    forbid(
      'rulebooks-are-apart',
      { path: '^core/rulebooks/([^/]+)/' },
      { path: '^core/rulebooks/[^/]+/', pathNot: '^core/rulebooks/$1/' },
    ),
    // Going through the library would load all of the core, and slow the command line's start.
    forbid('the-app-imports-the-core-by-file', {}, { path: '^core/index\\.ts$' }),
    forbid(
      'only-the-shell-imports-electron',
      { pathNot: `^electron/[^/]+$|${TESTS}` },
      { path: '^node_modules/electron/' },
    ),
    forbid(
      'renderer-takes-only-types-from-the-backend',
      { path: '^renderer/' },
      { path: '^electron/', pathNot: SHARED_WITH_THE_RENDERER, ...atRunTime },
    ),
    forbid(
      'renderer-calculates-nothing',
      { path: '^renderer/' },
      {
        path: '^core/(rulebooks/|factors/|check/|infer/|engine/|portfolio/(?!rows|tables|totals|trades)|rates/(?!(study-)?tables)|trace/trace|decimal/)|decimal\\.js',
        ...atRunTime,
      },
    ),
  ],
  options: {
    doNotFollow: { path: '^(node_modules|build)/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
