package org.aftershock.fdsn;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.contract.BadSetting;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Require;
import org.aftershock.fdsn.FetchSettings.ReplyFormat;

/**
 * An FDSN event service, with what is known of its behaviour.
 *
 * @param formats the formats to ask for, the best first
 * @param refusesTooMuch whether it is known to refuse a large request, where others may cut their reply in silence
 */
record Service(URI query, List<ReplyFormat> formats, double windowDays, boolean refusesTooMuch) {
    private static final String PATH = "/fdsnws/event/1/query";
    private static final SortedMap<String, Service> NAMED = new TreeMap<>(Map.of(
            // Only the USGS's CSV is both compact and names the event type. GeoNet's text rounds times and magnitudes.
            "usgs", named("earthquake.usgs.gov", ReplyFormat.CSV, 366, true),
            "geonet", named("service.geonet.org.nz", ReplyFormat.XML, 366, true),
            "ingv", named("webservices.ingv.it", ReplyFormat.TEXT, 366, false),
            "emsc", named("www.seismicportal.eu", ReplyFormat.TEXT, 366, false),
            "scedc", named("service.scedc.caltech.edu", ReplyFormat.TEXT, 31, false),
            "isc", named("www.isc.ac.uk", ReplyFormat.TEXT, 31, false)));

    /** A name, or a URL that ends anywhere from the host to {@code query}. Its own parameters go with every request. */
    static Service of(String nameOrUrl) {
        String name = nameOrUrl.toLowerCase(Locale.ROOT);
        Require.that(
                !name.equals("iris"), "service", "cannot be iris, whose event service is retired. Use usgs or isc.");
        Service named = NAMED.get(name);
        if (named != null) {
            return named;
        }
        URI url = url(nameOrUrl);
        String path = url.getRawPath().replaceFirst("/+$", "");
        if (!path.endsWith("/query")) {
            int start = path.indexOf("/fdsnws");
            path = path.matches(".*/event/\\d+")
                    ? path + "/query"
                    : (start < 0 ? path : path.substring(0, start)) + PATH;
        }
        URI query = URI.create(url.getScheme() + "://" + url.getRawAuthority() + path
                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()));
        return Lists.first(NAMED.values(), known -> known.query.getHost().equalsIgnoreCase(url.getHost()))
                .map(known -> new Service(query, known.formats, known.windowDays, known.refusesTooMuch))
                .orElse(new Service(query, List.of(ReplyFormat.XML, ReplyFormat.TEXT, ReplyFormat.CSV), 366, false));
    }

    private static Service named(String host, ReplyFormat format, double windowDays, boolean refusesTooMuch) {
        return new Service(URI.create("https://" + host + PATH), List.of(format), windowDays, refusesTooMuch);
    }

    private static URI url(String text) {
        try {
            URI url = new URI(text);
            Require.that(
                    text.matches("(?i)https?://.*") && url.getHost() != null && url.getPort() < 65_536,
                    "service",
                    "must be a name or a URL that starts with https://, not '" + text + "'. "
                            + Names.suggest(text, NAMED.keySet()));
            Require.that(
                    !String.valueOf(url.getRawQuery())
                            .matches("(?i)(.*&)?(start(time)?|end(time)?|limit|offset|format)=.*"),
                    "service",
                    "must not set the time, limit, offset or format in its URL, because fetch does the paging");
            return url;
        } catch (URISyntaxException e) {
            throw new BadSetting("service", "is no valid URL: " + e.getMessage());
        }
    }
}
