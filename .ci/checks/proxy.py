"""A loopback TCP proxy that stands in for the mobile network between a gateway and its broker."""
import contextlib
import socket
import threading


def in_background(function, *args):
    threading.Thread(target=function, args=args, daemon=True).start()


def hang_up(*sockets):
    for end in sockets:
        with contextlib.suppress(OSError):
            end.shutdown(socket.SHUT_RDWR)


class Proxy(contextlib.AbstractContextManager):
    """Takes new connections while `admitting` is true. `up` and `down` count the bytes passed on."""

    def __init__(self, broker_port):
        self.broker_port, self.admitting, self.up, self.down = broker_port, True, 0, 0
        self.clients, self.swallowed = set(), set()
        self.server = socket.create_server(("127.0.0.1", 0))
        self.uri = f"tcp://127.0.0.1:{self.server.getsockname()[1]}"
        in_background(self._accept)

    def __exit__(self, *_):
        hang_up(self.server)
        self.server.close()
        self.cut()

    def cut(self):
        hang_up(*self.clients.copy())

    def swallow(self):
        """Leaves the present connections half open for good: what the gateway writes goes nowhere."""
        self.swallowed |= self.clients.copy()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                in_background(self._serve, self.server.accept()[0])

    def _serve(self, client):
        self.clients.add(client)
        with client, socket.socket() as broker, contextlib.suppress(OSError):
            if self.admitting:
                broker.connect(("127.0.0.1", self.broker_port))
                for end in client, broker:
                    end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                in_background(self._pass_down, broker, client)
                self._pass_up(client, broker)
        self.clients.discard(client)

    def _pass_up(self, client, broker):
        try:
            while data := client.recv(1 << 16):
                if client not in self.swallowed:
                    broker.sendall(data)
                    self.up += len(data)
        finally:
            hang_up(broker)

    def _pass_down(self, broker, client):
        with contextlib.suppress(OSError):
            while data := broker.recv(1 << 16):
                client.sendall(data)
                self.down += len(data)
        if client not in self.swallowed:
            hang_up(client)
