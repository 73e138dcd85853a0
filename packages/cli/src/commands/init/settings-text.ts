/** The desk's folders, beside its settings file. */
export const FOLDERS = { data: "data", inbox: "inbox", outbox: "outbox" } as const;

export const SETTINGS_TEXT = `# The settings of one exdate desk. Any flag can be set here by its name: see \`exdate serve --help\`.
# A flag or an EXDATE_ variable wins over this file. Paths start from this file's folder.

# Four eyes: a second person approves each announcement, each Final Notice, and each release,
# withdrawal or confirmation by hand.
approve = "both"
approve-decisions = true

# The store. Back it up with \`exdate backup\`.
data = "${FOLDERS.data}"

# Notices, ISO messages and tables are taken from the inbox. Each action's folder goes to the outbox.
inbox = "${FOLDERS.inbox}"
outbox = "${FOLDERS.outbox}"
pdf = true
# How many minutes a day's series wait for its positions. Set 0 if you never send positions.
# positions-wait = 60
# A saved mapping, if your tables need one.
# columns = "columns.json"

# The console and the API. Put a TLS proxy before any address but loopback.
host = "127.0.0.1"
port = 8080
# Where people open the console, for sign-on and the links in alerts.
# public-url = "https://exdate.example.com"

# Sign-on by OpenID Connect. The client's secret is read from EXDATE_OIDC_CLIENT_SECRET.
# oidc-issuer = "https://login.example.com"
# oidc-client-id = "exdate"

# Alerts. The mail server's password is read from EXDATE_SMTP_PASSWORD.
# smtp = "smtp://exdate@mail.example.com:587"
# mail-from = "exdate@example.com"
# mail-to = ["desk@example.com"]
# slack-webhook = "https://hooks.slack.com/services/..."
# teams-webhook = "https://..."

# Where orders are cancelled. Without a venue, exdate cancels only in its own list of the orders
# that it is sent.
# venue = "fix://venue.example.com:9878?sender=EXDATE&target=VENUE"
`;
