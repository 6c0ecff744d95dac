// A user's rules, and source code that gives each of them something to do.

/** The word whose decoration is timed. It is on every tenth line. */
export const MARK = 'MARK';
/** What the rule `secret` hides. */
export const SECRET = 'hunter2';

const symbol = (pattern, display) => ({ pattern, display, scope: 'code' });

export const RULES = {
  mark: { pattern: `\\b${MARK}\\b`, face: { foreground: '#ff00ff' } },
  secret: { pattern: 'password="([^"\\n]+)"', groups: { 1: { display: '•••', face: 'shadow' } } },
  lambda: symbol('\\blambda\\b', 'λ'),
  arrow: symbol('->', '→'),
  atMost: symbol('<=', '≤'),
  atLeast: symbol('>=', '≥'),
  differs: symbol('!=', '≠'),
  self: { pattern: '\\bself\\.', face: 'shadow' },
  pragma: { pattern: '# (type|noqa): .*', face: { slant: 'italic', height: 0.9 } },
  section: { pattern: '^# -+ .*\\n', face: { weight: 'bold', background: '#20304080', extend: true } },
  print: {
    pattern: '\\bprint(?=\\()',
    face: 'warning',
    beforeString: { text: ' ', display: { leftFringe: { bitmap: 'right-triangle', face: 'warning' } } },
  },
  timeout: { pattern: '(?<=timeout=)\\d+', afterString: { text: ' ms', face: 'shadow' } },
  color: { pattern: '#[0-9a-f]{6}\\b', flags: 'i', face: { background: '$0', distantForeground: 'white' } },
  sql: { pattern: '\\b(SELECT|FROM|WHERE|ORDER BY)\\b', scope: 'string', face: 'bold' },
  date: { pattern: '\\b\\d{4}-\\d\\d-\\d\\d\\b', face: 'underline', helpEcho: 'On $0' },
  mention: { pattern: '@[a-z][\\w-]*', scope: 'comment', face: 'success' },
  url: { pattern: 'https?://[^\\s"\')]+', button: { url: '$0' } },
  ticket: { pattern: '\\bSHOP-(\\d+)', button: { url: 'https://example.com/$1' }, helpEcho: 'Open $0' },
  trailing: { pattern: '[ \\t]+$', face: 'trailing-whitespace' },
  doubled: { pattern: '\\b(\\w+) \\1\\b', scope: 'comment', face: { underline: { style: 'wave', color: 'orange' } } },
};

const block = (n) => `# ---- Orders of region ${n}
class Orders${n}(Repository):
    """Reads the orders placed since 2024-03-${10 + (n % 18)}."""

    def __init__(self, pool, limit=${n % 500}):
        self.pool = pool  # ${MARK}
        self.limit = limit
        self.cache = {}

    def connect(self) -> Connection:
        # TODO: ask @billing for the the new address, see SHOP-${n}
        address = "https://orders.example.com/v2/${n}"
        return self.pool.open(address, password="${SECRET}", timeout=${100 + (n % 900)})

    def recent(self, customer):
        rows = self.connect().run("SELECT id, total FROM orders WHERE customer = ?", customer)  # ${MARK}
        rows.sort(key=lambda row: row.total)  # type: ignore
        if len(rows) >= self.limit and customer != None:
            print("too many orders", len(rows))
        return rows[: self.limit]

    def badge(self, total):
        if total <= ${n % 97}: 
            return Badge("small", "#${['3366cc', 'cc3333', '33cc66', 'ccaa33'][n % 4]}")
        discount = total * 0.05
        label = format_price(total - discount)  # ${MARK}
        return Badge(label)

register(Orders${n})

`;

export const BLOCK_LINES = 30;

/** Python, for which VS Code has a grammar but runs no language server. */
export const source = (lines) => Array.from({ length: Math.ceil(lines / BLOCK_LINES) }, (_, n) => block(n)).join('');
