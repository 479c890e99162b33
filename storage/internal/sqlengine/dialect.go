package sqlengine

import (
	"errors"
	"strings"
)

// DialectChoices lists the dialects, for an error message.
const DialectChoices = "sqlstore.SQLite, sqlstore.Postgres or sqlstore.MySQL"

// dialect is all that differs between the databases.
type dialect struct {
	// Column types. Text compares byte for byte in each. A type with %d takes a length in bytes.
	textType, longTextType, bytesType, longBytesType string
	// inlineIndexes puts indexes in CREATE TABLE, where CREATE INDEX has no IF NOT EXISTS.
	inlineIndexes bool
	// triggerCascades stands triggers in for foreign keys, which SQLite ignores
	// unless each connection asks for them.
	triggerCascades bool
	// referenceColumn points foreign keys at a copy of the id. InnoDB share-locks the
	// index entry that a key refers to. Were that the row itself, two transactions
	// that each add a session and then lock its user would deadlock.
	referenceColumn bool
	tableOptions    string

	numberedArgs bool
	// mostArgs is how many arguments a statement can take. SQLite's is that of older builds.
	mostArgs int
	// lockRows ends a SELECT that locks what it reads.
	lockRows string
	// skipDuplicate ends an INSERT so that a duplicate adds no row and no error.
	// It is needed where an error would abort the transaction.
	skipDuplicate string
	// upsert ends an INSERT, given the key and the assignments; proposed names
	// the value that the INSERT had for a column.
	upsert, proposed string
	// contains and endsWith test a column. Each argument is the text to look for.
	contains, endsWith string
	// betweenCommas puts a comma before and after a text.
	betweenCommas string
	// severalEmails holds for each SCIM record whose emails have two addresses, and for
	// few others. It spells the at sign by its number, since that stands for the prefix.
	severalEmails string
	// reservesIndexes is for a planner that takes a value which its statistics lack to be rare. It
	// would otherwise look one record up by reading its whole kind from any index that starts with that.
	reservesIndexes bool
	// replan drops the plans that a connection keeps, if it keeps any.
	replan string
	// lowerAttributes is a SCIM record's JSON as text, with its ASCII in lower case.
	lowerAttributes string
	// sweep deletes a batch, given the table, its key, a time column and a limit.
	// Each argument is the time.
	sweep string
	// unionPart makes a SELECT with a LIMIT of its own into a part of a UNION.
	unionPart string
	// rowAddress stands in for a key of several columns in sweep.
	rowAddress string
	// expandPairs is set where a comparison of two columns at once uses no index.
	expandPairs bool
	// countsChangedRows says that an UPDATE does not count a row that it leaves as it was.
	countsChangedRows bool
	// prepare is set where drivers would parse a statement anew for each call. pgx
	// caches by itself, except behind a connection pooler.
	prepare bool

	singleWriter bool
	// locksGaps says that a statement outside a transaction runs at repeatable read.
	locksGaps bool
	// tryLock takes the lock on migrations, given the prefix. It lasts until unlock,
	// or to the end of the transaction if there is none.
	tryLock, unlock string
	// limitLockWait keeps writers from queueing for long behind a migration that waits for a table.
	limitLockWait string
	// buildsConcurrently is set where a plain CREATE INDEX would block writers.
	buildsConcurrently bool

	// Each fault is a SQLSTATE, or else words in the driver's message.
	duplicate, missingOwner, missingTable, duplicateIndex, deadlock, contention, lockTimedOut, idleTimedOut fault
	connectionLost                                                                                          []fault
}

var dialects = map[string]*dialect{
	"sqlite": {
		textType: "TEXT", longTextType: "TEXT", bytesType: "BLOB", longBytesType: "BLOB",
		triggerCascades: true,
		mostArgs:        999,

		upsert:        " ON CONFLICT (%[1]s) DO UPDATE SET %[2]s",
		proposed:      "excluded.%s",
		contains:      "instr(%s, ?) > 0",
		endsWith:      "substr(%s, -length(?)) = ?",
		betweenCommas: "',' || %s || ','",
		sweep:         "DELETE FROM %[1]s WHERE rowid IN (SELECT rowid FROM %[1]s WHERE %[3]s < ? ORDER BY %[3]s LIMIT %[4]d)",
		prepare:       true,

		severalEmails:   `CAST(attributes AS TEXT) LIKE '%"emails":[%' || char(64) || '%},{%' || char(64) || '%]%'`,
		lowerAttributes: "lower(CAST(attributes AS TEXT))",

		unionPart:    "SELECT * FROM (%s)",
		singleWriter: true,

		duplicate:    "UNIQUE constraint failed",
		missingOwner: "FOREIGN KEY constraint failed",
		missingTable: "no such table",
		contention:   "is locked",
	},
	"postgres": {
		textType: `TEXT COLLATE "C"`, longTextType: "TEXT", bytesType: "BYTEA", longBytesType: "BYTEA",

		numberedArgs: true,
		mostArgs:     65535,
		// FOR UPDATE would also hold up every insert that refers to the row.
		lockRows:      " FOR NO KEY UPDATE",
		skipDuplicate: " ON CONFLICT DO NOTHING",
		upsert:        " ON CONFLICT (%[1]s) DO UPDATE SET %[2]s",
		proposed:      "excluded.%s",
		contains:      "strpos(%s, ?) > 0",
		endsWith:      "right(%s, length(?::text)) = ?",
		betweenCommas: "',' || %s || ','",
		sweep: "DELETE FROM %[1]s WHERE %[2]s = ANY (ARRAY(" +
			"SELECT %[2]s FROM %[1]s WHERE %[3]s < ? ORDER BY %[3]s LIMIT %[4]d FOR UPDATE SKIP LOCKED))",
		rowAddress: "ctid",
		unionPart:  "(%s)",

		reservesIndexes: true,
		replan:          "DISCARD PLANS",
		severalEmails:   `attributes LIKE E'%"emails":[%\100%},{%\100%]%'`,
		lowerAttributes: `lower(encode(attributes, 'escape') COLLATE "C")`,

		tryLock:            "SELECT pg_try_advisory_xact_lock(hashtextextended('orgauth ' || ?::text, 0))",
		limitLockWait:      "SET LOCAL lock_timeout = 200",
		buildsConcurrently: true,

		duplicate:    "23505",
		missingOwner: "23503",
		missingTable: "42P01",
		lockTimedOut: "55P03",
		idleTimedOut: "25P03",
		deadlock:     "40P01",
		contention:   "40P01",
	},
	"mysql": {
		// MySQL and MariaDB share no text collation that heeds trailing spaces.
		textType: "VARBINARY(%d)", longTextType: "MEDIUMBLOB", bytesType: "VARBINARY(%d)", longBytesType: "MEDIUMBLOB",
		inlineIndexes:   true,
		referenceColumn: true,
		tableOptions:    " ENGINE=InnoDB ROW_FORMAT=DYNAMIC",

		mostArgs:          65535,
		lockRows:          " FOR UPDATE",
		upsert:            " ON DUPLICATE KEY UPDATE %[2]s",
		proposed:          "VALUES(%s)",
		contains:          "INSTR(%s, CAST(? AS BINARY)) > 0",
		endsWith:          "RIGHT(%s, LENGTH(?)) = ?",
		betweenCommas:     "CONCAT(',', %s, ',')",
		sweep:             "DELETE FROM %[1]s WHERE %[3]s < ? ORDER BY %[3]s LIMIT %[4]d",
		unionPart:         "(%s)",
		expandPairs:       true,
		countsChangedRows: true,
		prepare:           true,

		severalEmails:   `attributes LIKE CONCAT('%"emails":[%', CHAR(64), '%},{%', CHAR(64), '%]%')`,
		lowerAttributes: "CAST(LOWER(CONVERT(attributes USING utf8mb4)) AS BINARY)",

		locksGaps: true,
		// A lock's name is at most 64 characters, and holds for the whole server.
		tryLock: "SELECT GET_LOCK(CONCAT(?, CRC32(DATABASE()), '.orgauth'), 0)",
		unlock:  "SELECT RELEASE_LOCK(CONCAT(?, CRC32(DATABASE()), '.orgauth'))",

		duplicate:      "Error 1062",
		missingOwner:   "Error 1452",
		missingTable:   "Error 1146",
		duplicateIndex: "Error 1061",
		lockTimedOut:   "Error 1205",
		connectionLost: []fault{"invalid connection", "bad connection", "broken pipe", "Error 4031"},
		deadlock:       "Error 1213",
		contention:     "Error 1213",
	},
}

// fault recognises a kind of error without importing the driver that made it.
type fault string

func (f fault) is(err error) bool {
	if err == nil || f == "" {
		return false
	}
	var coded interface{ SQLState() string }
	if errors.As(err, &coded) {
		return coded.SQLState() == string(f)
	}
	if strings.HasPrefix(string(f), "Error ") {
		// MySQL goes on to quote the row's values, which could spell any other fault.
		_, message, _ := strings.Cut(err.Error(), "Error ")
		return strings.HasPrefix("Error "+message, string(f))
	}
	return strings.Contains(err.Error(), string(f))
}
