package input

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/orgauth/orgauth/internal/emailaddr"
	"github.com/orgauth/orgauth/internal/refuse"
	"github.com/orgauth/orgauth/storage"
)

const (
	defaultPageSize = 100
	// MaxPageSize is the most records in one page of a list.
	MaxPageSize     = 1000
	maxFilterValues = 100
)

// PageSize bounds a requested page size. Zero asks for the default.
func PageSize(limit, offset int) (int, error) {
	if limit < 0 || limit > MaxPageSize {
		return 0, refuse.Invalid("limit", "The limit must be between 1 and %d.", MaxPageSize)
	}
	if offset < 0 {
		return 0, refuse.Invalid("offset", "The offset must not be negative.")
	}
	return cmp.Or(limit, defaultPageSize), nil
}

// Query checks that a list query uses only the given fields, in ways that a store can answer.
func Query(q storage.Query, fields ...storage.Field) (storage.Query, error) {
	var err error
	if q.Limit, err = PageSize(q.Limit, q.Offset); err != nil {
		return q, err
	}
	if q.SortBy != "" && !slices.Contains(fields, q.SortBy) {
		return q, refuse.Invalid("sortBy", "This list cannot be sorted by %s.", Clip(string(q.SortBy), 40))
	}
	q.Filters = slices.Clone(q.Filters)
	for i, filter := range q.Filters {
		if !slices.Contains(fields, filter.Field) {
			return q, refuse.Invalid("filterField", "This list cannot be filtered by %s.", Clip(string(filter.Field), 40))
		}
		if q.Filters[i].Values, err = filterValues(filter); err != nil {
			return q, err
		}
	}
	return q, nil
}

// MemberQuery is [Query] for a list of an organization's members.
func MemberQuery(q storage.Query) (storage.Query, error) {
	return Query(q, storage.FieldID, storage.FieldUserID, storage.FieldRole, storage.FieldCreatedAt, storage.FieldEmail, storage.FieldName)
}

func filterValues(filter storage.Filter) ([]string, error) {
	isBool := filter.Field == storage.FieldBanned || filter.Field == storage.FieldEmailVerified
	isTime := filter.Field == storage.FieldCreatedAt || filter.Field == storage.FieldUpdatedAt
	most, known := 1, true
	switch filter.Operator {
	case storage.OpEqual, storage.OpNotEqual, storage.OpLess, storage.OpLessOrEqual, storage.OpGreater, storage.OpGreaterOrEqual:
	case storage.OpIn, storage.OpNotIn:
		most = maxFilterValues
	case storage.OpContains, storage.OpStartsWith, storage.OpEndsWith:
		known = !isBool && !isTime
	default:
		known = false
	}
	if !known {
		return nil, refuse.Invalid("filterOperator", "That operator does not apply to %s.", filter.Field)
	}
	if len(filter.Values) == 0 || len(filter.Values) > most {
		return nil, refuse.Invalid("filterValue", "That operator takes between 1 and %d values.", most)
	}

	values := make([]string, len(filter.Values))
	for i, value := range filter.Values {
		value, err := Line("filterValue", value, 254)
		if err != nil {
			return nil, err
		}
		_, notNumber := strconv.ParseInt(value, 10, 64)
		if isBool && value != "true" && value != "false" || isTime && notNumber != nil {
			return nil, refuse.Invalid("filterValue", "The value of %s has the wrong type.", filter.Field)
		}
		if filter.Field == storage.FieldEmail {
			address, _ := emailaddr.Normalize(value)
			value = cmp.Or(address, strings.ToLower(value))
		}
		values[i] = value
	}
	return values, nil
}
