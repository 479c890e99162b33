// Package modeltest tries features in combination. It runs seeded random operations on every
// kind of store, and after each compares who can do what with a model of the manual's rules.
//
// The files named model*.go are that model, and import nothing of the library. The files named
// steps*.go pair each call of the library with the model's verdict on it and its effect. The model
// learns from the library only ids, secrets and whether a call was accepted. The library may refuse
// more than the model does, but must accept nothing that it forbids, and the access that results
// must be exactly the model's.
//
// The files named races*.go run two steps at once, on two instances. The answers, the access and
// the audit log must then be those of the model taking the two in one order or the other.
//
// A failure prints its steps and the flags that repeat it. For a longer search:
//
//	go test ./internal/suites/modeltest -run /memory -seed 1000 -seeds 300 -steps 400
//	go test ./internal/suites/modeltest -run Racing/postgres -allpairs -seeds 2
package modeltest
