const TESTS = '\\.test\\.ts$|/testing/';

const forbid = (name, from, to) => ({ name, severity: 'error', from: { pathNot: TESTS, ...from }, to });
const atRunTime = { dependencyTypesNot: ['type-only'] };

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true, viaOnly: atRunTime }),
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
    forbid('factors-know-no-rulebook', { path: '^core/factors/' }, { path: '^core/rulebooks/' }),
    forbid(
      'foundations-know-no-formula',
      { path: '^core/(market|calendar|trace|decimal|terms)/' },
      { path: '^core/(rulebooks|factors)/' },
    ),
    forbid(
      'only-the-shell-imports-electron',
      { pathNot: `^electron/[^/]+$|${TESTS}` },
      { path: '^node_modules/electron/' },
    ),
    forbid(
      'backend-knows-no-client',
      { path: '^electron/backend/' },
      { path: '^renderer/|^electron/(cli|browser-host)/' },
    ),
    forbid(
      'renderer-takes-only-types-from-the-backend',
      { path: '^renderer/' },
      {
        path: '^electron/',
        pathNot:
          '^electron/(bridge|backend/limits|backend/backup-words|backend/in-turn|backend/sync/report|backend/book/outcome)\\.ts$',
        ...atRunTime,
      },
    ),
    forbid(
      'renderer-calculates-nothing',
      { path: '^renderer/' },
      {
        path: '^core/(rulebooks/|factors/|check/|rates/(?!tables)|trace/trace|decimal/|(calculate|evolution|agenda)\\.ts)|decimal\\.js',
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
