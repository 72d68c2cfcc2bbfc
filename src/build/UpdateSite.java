import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Adds a plugin's jar to a folder that can be served as an update site for Fiji: {@code java UpdateSite.java JAR FOLDER}.
 * The versions that the folder has stay listed, since the updater takes a jar that it does not know for the user's own,
 * and would not replace it. The updater's own library, which could do this, is not on Maven Central.
 */
final class UpdateSite {
    private static final String INDEX = "db.xml.gz";
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern("yyyyMMddHHmmss");

    private UpdateSite() {}

    public static void main(String[] arguments) throws Exception {
        Path jar = Path.of(arguments[0]);
        Path site = Path.of(arguments[1]);
        String name = "plugins/" + jar.getFileName();
        String checksum = checksum(jar);
        Document index =
                read(site.resolve(INDEX), DocumentBuilderFactory.newInstance().newDocumentBuilder());
        Element plugin = record(index.getDocumentElement(), name);
        if (plugin.getElementsByTagName("version").item(0) instanceof Element current) {
            if (current.getAttribute("checksum").equals(checksum)) {
                System.out.println("The update site " + site + " has this jar already.");
                return;
            }
            Element previous = append(plugin, "previous-version");
            previous.setAttribute("checksum", current.getAttribute("checksum"));
            previous.setAttribute("timestamp", current.getAttribute("timestamp"));
            plugin.removeChild(current);
        }
        String timestamp = ZonedDateTime.now(ZoneOffset.UTC).format(TIMESTAMP);
        Element version = (Element) plugin.insertBefore(index.createElement("version"), plugin.getFirstChild());
        version.setAttribute("checksum", checksum);
        version.setAttribute("timestamp", timestamp);
        version.setAttribute("filesize", String.valueOf(Files.size(jar)));
        append(version, "description").setTextContent("Turns scans into cubic splines.");

        // The index goes last, so that a site that is being served never names a file that it lacks.
        Files.createDirectories(site.resolve("plugins"));
        Files.copy(jar, site.resolve(name + "-" + timestamp));
        write(index, site.resolve(INDEX));
        System.out.println("Wrote the update site " + site + ".");
    }

    /** The plainest of the checksums that the updater accepts: the SHA-1 of the entries' names and contents, by name. */
    private static String checksum(Path jar) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-1");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry :
                    zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                digest.update(entry.getName().getBytes(StandardCharsets.US_ASCII));
                digest.update(zip.getInputStream(entry).readAllBytes());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static Document read(Path file, DocumentBuilder builder) throws Exception {
        if (!Files.exists(file)) {
            Document empty = builder.newDocument();
            empty.appendChild(empty.createElement("pluginRecords"));
            return empty;
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return builder.parse(in);
        }
    }

    /** The record of a file, which is added if the index has none. */
    private static Element record(Element records, String name) {
        NodeList plugins = records.getElementsByTagName("plugin");
        for (int i = 0; i < plugins.getLength(); i++) {
            if (plugins.item(i) instanceof Element plugin
                    && plugin.getAttribute("filename").equals(name)) {
                return plugin;
            }
        }
        Element plugin = append(records, "plugin");
        plugin.setAttribute("filename", name);
        return plugin;
    }

    private static Element append(Node parent, String tag) {
        return (Element) parent.appendChild(parent.getOwnerDocument().createElement(tag));
    }

    private static void write(Document index, Path file) throws IOException, TransformerException {
        Path partial = file.resolveSibling(INDEX + ".part");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(partial))) {
            TransformerFactory.newInstance().newTransformer().transform(new DOMSource(index), new StreamResult(out));
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
