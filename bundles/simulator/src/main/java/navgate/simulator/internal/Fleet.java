package navgate.simulator.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navgate.geodesy.Geodetic;
import navgate.simulator.Route;
import navgate.simulator.SimulatedReceiver;
import navgate.stream.Plugins;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The demo's vehicles. A real receiver outlives the gateway's plugins, and so do these. */
final class Fleet implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Fleet.class);

  private record Vehicle(String name, String protocol, int baud, Route route) {}

  private final Path directory;
  private final List<SimulatedReceiver> running = new ArrayList<>();
  private final List<Vehicle> waiting =
      new ArrayList<>(
          List.of(
              new Vehicle("truck", "nmea", 4800, Route.DEFAULT),
              new Vehicle("van", "sirf", 19_200, Route.from(new Geodetic(48.151, 11.558, 560), 1)),
              new Vehicle("bus", "zodiac", 9600, Route.from(new Geodetic(48.128, 11.604, 575), 2)),
              new Vehicle(
                  "trailer", "axiom", 9600, Route.from(new Geodetic(48.112, 11.541, 585), 3))));

  Fleet(Path directory) {
    this.directory = directory;
  }

  /** Starts each waiting receiver whose messages these plugins can encode. */
  void startWith(Plugins plugins) {
    running.forEach(receiver -> receiver.learn(plugins));
    try {
      for (Vehicle vehicle : List.copyOf(waiting)) {
        SimulatedReceiver.Builder receiver =
            SimulatedReceiver.on(directory.resolve(vehicle.name), plugins)
                .protocol(vehicle.protocol)
                .baud(vehicle.baud)
                .route(vehicle.route)
                .antennaFaults();
        if (receiver.hasItsPlugins()) {
          waiting.remove(vehicle);
          running.add(receiver.start());
        }
      }
    } catch (IOException e) {
      // The others would fail for the same reason, and once is enough to say it.
      waiting.clear();
      LOG.error("{}", e.getMessage());
    }
  }

  @Override
  public void close() {
    waiting.clear();
    running.forEach(SimulatedReceiver::close);
  }
}
