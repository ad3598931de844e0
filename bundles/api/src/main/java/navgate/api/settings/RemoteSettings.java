package navgate.api.settings;

import java.util.Map;

/**
 * What has been set from afar for one target, beside what the gateway's files and flags say. Values
 * are text, as a file would hold them.
 *
 * @param target such as {@code navgate.mqtt} or {@code navgate.receiver-front}
 * @param values the remote values alone
 * @param local the local values of every target, by target; a key at its default is left out
 */
public record RemoteSettings(
    String target, Map<String, String> values, Map<String, Map<String, String>> local) {
  /** Empty if no file or flag sets it. */
  public String localValue(String ofTarget, String key) {
    return local.getOrDefault(ofTarget, Map.of()).getOrDefault(key, "");
  }
}
