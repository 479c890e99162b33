//go:build unix

// Package testredis starts private Redis servers for tests that need to break one.
// A test is skipped if redis-server is not on PATH, and fails instead when CI=true.
package testredis

import (
	"context"
	"math/rand/v2"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/require"
)

const host = "127.0.0.1"

// Server is a redis-server process on loopback, which ends with its test. Call
// its methods from the test's own goroutine.
type Server struct {
	// Addr is host:port, and stays the same across restarts.
	Addr string

	t       testing.TB
	port    string
	dir     string
	args    []string
	process *exec.Cmd // nil while stopped
}

// Start starts an empty server that keeps nothing on disk.
func Start(t testing.TB) *Server {
	t.Helper()
	return start(t, "")
}

func start(t testing.TB, config string, args ...string) *Server {
	t.Helper()
	if _, err := exec.LookPath("redis-server"); err != nil {
		if os.Getenv("CI") == "true" {
			t.Fatal(err)
		}
		t.Skip("redis-server is not installed")
	}
	s := &Server{t: t, port: freePort(t), dir: t.TempDir()}
	s.Addr = net.JoinHostPort(host, s.port)
	file := filepath.Join(s.dir, "redis.conf")
	require.NoError(t, os.WriteFile(file, []byte("bind "+host+"\nport "+s.port+"\nlogfile redis.log\n"+config), 0o600))
	s.args = append([]string{file}, args...)
	if config == "" {
		s.args = append(s.args, "--save", "")
	}
	t.Cleanup(s.Stop)
	s.Restart()
	return s
}

// URL returns the server's redis:// URL.
func (s *Server) URL() string { return "redis://" + s.Addr }

// Client returns a client with default options, which is closed with the test.
func (s *Server) Client() *redis.Client {
	return closeWithTest(s.t, redis.NewClient(&redis.Options{Addr: s.Addr}))
}

// Stop kills the server, so that connections are refused and its data is lost.
func (s *Server) Stop() {
	if s.process != nil {
		_ = s.process.Process.Kill()
		_ = s.process.Wait()
		s.process = nil
	}
}

// Restart stops the server if it is running, and starts it empty.
func (s *Server) Restart() {
	s.t.Helper()
	s.Restore(nil)
}

// Pause freezes the server: it accepts connections but answers nothing.
func (s *Server) Pause() {
	s.t.Helper()
	require.NoError(s.t, s.process.Process.Signal(syscall.SIGSTOP))
	var status syscall.WaitStatus // Signals arrive later than they are sent.
	_, err := syscall.Wait4(s.process.Process.Pid, &status, syscall.WUNTRACED, nil)
	require.NoError(s.t, err)
}

// Resume undoes [Server.Pause]. Commands sent meanwhile may then run.
func (s *Server) Resume() {
	s.t.Helper()
	require.NoError(s.t, s.process.Process.Signal(syscall.SIGCONT))
}

// Flush deletes every key.
func (s *Server) Flush() {
	s.t.Helper()
	s.must("FLUSHALL")
}

// Snapshot returns the server's data as an RDB file.
func (s *Server) Snapshot() []byte {
	s.t.Helper()
	s.must("SAVE")
	snapshot, err := os.ReadFile(s.dumpFile())
	require.NoError(s.t, err)
	return snapshot
}

// Restore restarts the server with the data of a [Server.Snapshot].
func (s *Server) Restore(snapshot []byte) {
	s.t.Helper()
	s.Stop()
	require.NoError(s.t, os.RemoveAll(s.dumpFile()))
	if snapshot != nil {
		require.NoError(s.t, os.WriteFile(s.dumpFile(), snapshot, 0o600))
	}
	process := exec.Command("redis-server", s.args...) //nolint:gosec // The arguments are this package's own.
	process.Dir = s.dir
	require.NoError(s.t, process.Start())
	s.process = process
	// The process id proves that the answer is not from another server that took the port.
	s.await("process_id:"+strconv.Itoa(process.Process.Pid)+"\r", "INFO", "server")
	s.await("PONG", "PING")
}

func (s *Server) dumpFile() string { return filepath.Join(s.dir, "dump.rdb") }

func (s *Server) do(command ...any) *redis.Cmd {
	client := redis.NewClient(&redis.Options{Addr: s.Addr, MaxRetries: -1})
	defer client.Close()
	return client.Do(context.Background(), command...)
}

func (s *Server) must(command ...any) {
	s.t.Helper()
	require.NoError(s.t, s.do(command...).Err())
}

// await repeats command until its reply contains want.
func (s *Server) await(want string, command ...any) {
	s.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		conn, err := net.Dial("tcp", s.Addr) // go-redis would log each refused connection.
		if err != nil {
			continue
		}
		_ = conn.Close()
		if reply, _ := s.do(command...).Text(); strings.Contains(reply, want) {
			return
		}
	}
	log, _ := os.ReadFile(filepath.Join(s.dir, "redis.log"))
	s.t.Fatalf("redis-server never answered %v with %q:\n%s", command, want, log)
}

// freePort is below those that the system hands out, or another test could be given it while the server is stopped.
func freePort(t testing.TB) string {
	t.Helper()
	for range 100 {
		port := strconv.Itoa(20_000 + rand.IntN(12_000)) //nolint:gosec // It is no secret.
		if listener, err := net.Listen("tcp", net.JoinHostPort(host, port)); err == nil {
			require.NoError(t, listener.Close())
			return port
		}
	}
	t.Fatal("found no free port")
	return ""
}

func closeWithTest[C redis.UniversalClient](t testing.TB, client C) C {
	t.Cleanup(func() { _ = client.Close() })
	return client
}
