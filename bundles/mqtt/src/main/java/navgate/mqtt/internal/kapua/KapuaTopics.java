package navgate.mqtt.internal.kapua;

import navgate.commands.ResourceRequest;

/** One device's places in Kura's namespace. */
public record KapuaTopics(String account, String client) {
  static final String APP = ResourceRequest.APP_ID;

  /** The gateway's ID becomes a client ID as it would in Kura. */
  public static KapuaTopics of(String account, String gateway) {
    return new KapuaTopics(account, gateway.replaceAll("[/+#.]", "-"));
  }

  /** The reverse of {@link #data}. */
  static KapuaTopics ofData(String root) {
    String[] levels = root.split("/", -1);
    return new KapuaTopics(levels[0], levels[1]);
  }

  /** What the gateway's reports are published under. */
  public String data() {
    return account + "/" + client + "/" + APP;
  }

  /** The filter for requests of every verb. */
  public String requests() {
    return control(client, APP + "/#");
  }

  public String will() {
    return lifecycle("LWT");
  }

  String lifecycle(String message) {
    return control(client, "MQTT/" + message);
  }

  String reply(String requester, String requestId) {
    return control(requester, APP + "/REPLY/" + requestId);
  }

  private String control(String addressee, String rest) {
    return "$EDC/" + account + "/" + addressee + "/" + rest;
  }
}
