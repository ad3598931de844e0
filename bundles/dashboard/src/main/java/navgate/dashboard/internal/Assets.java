package navgate.dashboard.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.bytes.ByteView;

/** The page's own files, from this bundle. */
final class Assets {
  private static final Pattern PATH =
      Pattern.compile("(/[\\w-]+(\\.[\\w-]+)*)*/[\\w-]+(\\.[\\w-]+)*\\.(\\w+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "svg",
          "image/svg+xml",
          "png",
          "image/png");

  private Assets() {}

  static Response get(String requested) throws IOException {
    String path = requested.equals("/") ? "/index.html" : requested;
    Matcher parts = PATH.matcher(path);
    String type = path.length() < 200 && parts.matches() ? TYPES.get(parts.group(4)) : null;
    try (InputStream in = type == null ? null : Assets.class.getResourceAsStream("/web" + path)) {
      return type == null || in == null
          ? Response.error(404, "no such page")
          : new Response(200, type, ByteView.of(in.readAllBytes()));
    }
  }
}
