const TEST_FILE =
  /(?:^|\/)(?:tests?|__tests__|specs?)\/.*\.(?:[cm]?[jt]sx?|py|rb|rs|go|java|kt|cs|exs|php)$|[._-](?:test|spec)\.\w+$|(?:^|\/)test_[^/]+\.py$|Tests?\.(?:java|kt|cs)$/;

const SKIP =
  /\b(?:it|test|describe|suite|context)\.(?:skip|todo|only)\b|\bx(?:it|describe|test)\(|\b(?:skip|todo): (?:true|["'])|\bpytest\.(?:mark\.)?(?:skip|xfail)|\bunittest\.skip|\bt\.[Ss]kip(?:f|Now)?\(|#\[ignore|@Disabled|@Ignore|\[Ignore|\bSkip ?= ?"/g;

const PROSE =
  /\.(?:md|markdown|rst|adoc|txt)$|\/(?:LICEN[CS]E|NOTICE|AUTHORS|CHANGELOG|README|CODEOWNERS)$|\/\.claude\//i;
const TEXT_THAT_RUNS =
  /\/(?:requirements[^/]*|constraints|CMakeLists)\.txt$|\/(?:fixtures?|testdata|__snapshots__|__fixtures__|tests?)\/(?!README)/i;

export const isTestFile = (name: string): boolean => TEST_FILE.test(name);

export const countSkips = (text: string): number => text.match(SKIP)?.length ?? 0;

/** Takes a path relative to the project. */
export const isProse = (name: string): boolean => PROSE.test(`/${name}`) && !TEXT_THAT_RUNS.test(`/${name}`);
