package sessioncache

import (
	"encoding/binary"
	"time"

	"github.com/orgauth/orgauth/storage"
)

// format is the purpose under which entries are sealed. Count it up whenever
// [walk] changes, so that releases which run side by side ignore each other's.
const format = "session-cache/7"

// coder writes each value that it is given, or reads into it. JSON would cost
// several times the rest of a lookup's own work.
type coder interface {
	number(*int64)
	text(*string)
	flag(*bool)
	hash(*storage.Hash)
	moment(*time.Time)
	// length takes a list's length, and returns the one that it is to have.
	length(int) int
}

// walk visits every shared field of an entry, in the order of the encoding.
func walk(c coder, e *entry) {
	s, u, m, p := &e.resolved.Session, &e.resolved.User, &e.resolved.Member, &e.resolved.Policy
	c.number(&e.position)
	c.number((*int64)(&p.MaxSessionAge))
	c.hash(&s.TokenHash)
	for _, text := range [...]*string{
		&s.ID, &s.UserID, &s.ActiveOrganizationID, &s.App, &s.ConfinedTo, &s.ImpersonatedBy, &s.IPAddress, &s.UserAgent,
		&u.ID, &u.Email, &u.Name, &u.Image, &u.Role, &u.BanReason, &u.LastOrganizationID,
		&m.ID, &m.OrganizationID, &m.UserID, &m.Role, (*string)(&e.resolved.OwnRoles), &e.resolved.Credential,
	} {
		c.text(text)
	}
	for _, flag := range [...]*bool{
		&s.Remember, &u.EmailVerified, &u.Banned, &u.TwoFactorEnabled, &u.WebappDenied, &u.DesktopDenied, &u.MobileDenied,
		&p.RequireTwoFactor, &p.RequireSSO,
	} {
		c.flag(flag)
	}
	for _, moment := range [...]*time.Time{
		&e.loadedAt, &s.ExpiresAt, &s.CreatedAt, &s.UpdatedAt, &u.BanExpiresAt, &u.CreatedAt, &u.UpdatedAt, &m.CreatedAt,
	} {
		c.moment(moment)
	}
	walkList(c, &s.Proofs, walkProof)
	walkList(c, &p.AllowedMethods, coder.text)
	walkList(c, &p.InviteDomains, coder.text)
}

func walkProof(c coder, proof *storage.Proof) {
	c.text(&proof.Method)
	c.moment(&proof.At)
	c.flag(&proof.MultiFactor)
	c.text(&proof.OrganizationID)
	c.text(&proof.Source)
	c.text(&proof.ForRoles)
	c.flag(&proof.ByTwoFactor)
}

func walkList[T any](c coder, list *[]T, walkItem func(coder, *T)) {
	if n := c.length(len(*list)); n != len(*list) {
		*list = make([]T, n)
	}
	for i := range *list {
		walkItem(c, &(*list)[i])
	}
}

type encoder struct{ data []byte }

func encode(e *entry) []byte {
	w := encoder{data: make([]byte, 0, 768)}
	walk(&w, e)
	return w.data
}

func (w *encoder) put(n int64)          { w.data = binary.AppendVarint(w.data, n) }
func (w *encoder) number(n *int64)      { w.put(*n) }
func (w *encoder) moment(t *time.Time)  { w.put(t.UnixMilli()) }
func (w *encoder) hash(h *storage.Hash) { w.data = append(w.data, h[:]...) }

func (w *encoder) length(n int) int {
	w.put(int64(n))
	return n
}

func (w *encoder) text(s *string) {
	w.length(len(*s))
	w.data = append(w.data, *s...)
}

func (w *encoder) flag(set *bool) {
	if *set {
		w.put(1)
	} else {
		w.put(0)
	}
}

// decoder gives zero values once the data has proven bad.
type decoder struct {
	data []byte
	// copied is data as one string, of which every text is a part.
	copied string
	at     int
	bad    bool
}

func decode(data []byte) (*entry, bool) {
	r, e := decoder{data: data, copied: string(data)}, new(entry)
	walk(&r, e)
	return e, !r.bad && r.at == len(data)
}

func (r *decoder) next() int64 {
	n, size := binary.Varint(r.data[r.at:])
	if r.bad = r.bad || size <= 0; r.bad {
		return 0
	}
	r.at += size
	return n
}

// fitting returns n if that many bytes are left.
func (r *decoder) fitting(n int64) int {
	if r.bad = r.bad || n < 0 || n > int64(len(r.data)-r.at); r.bad {
		return 0
	}
	return int(n)
}

func (r *decoder) take(n int64) string {
	start := r.at
	r.at += r.fitting(n)
	return r.copied[start:r.at]
}

func (r *decoder) number(n *int64)      { *n = r.next() }
func (r *decoder) text(s *string)       { *s = r.take(r.next()) }
func (r *decoder) flag(set *bool)       { *set = r.next() != 0 }
func (r *decoder) hash(h *storage.Hash) { copy(h[:], r.take(int64(len(h)))) }
func (r *decoder) moment(t *time.Time)  { *t = time.UnixMilli(r.next()).UTC() }
func (r *decoder) length(int) int       { return r.fitting(r.next()) }
