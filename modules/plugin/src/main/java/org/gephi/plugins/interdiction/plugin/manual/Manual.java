package org.gephi.plugins.interdiction.plugin.manual;

import java.awt.BorderLayout;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import javax.swing.event.HyperlinkEvent;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.WindowManager;

/** Opens the manual. It follows only links to its own pages. */
@ActionID(category = "Help", id = "org.gephi.plugins.interdiction.manual")
@ActionRegistration(displayName = Texts.BUNDLE + "#manual.menu")
@ActionReference(path = "Menu/Help", position = 150)
public final class Manual implements ActionListener {
    static final String CONTENTS = "README.md";
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final int WIDTH = 860;
    private static final int HEIGHT = 680;

    @Override
    public void actionPerformed(ActionEvent event) {
        JEditorPane page = new JEditorPane("text/html", "");
        page.setEditable(false);
        page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        page.setBorder(BorderFactory.createEmptyBorder(4, 16, 16, 16));
        page.addHyperlinkListener(link -> {
            if (link.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
                show(page, link.getDescription());
            }
        });
        show(page, CONTENTS);
        JDialog window = new JDialog(WindowManager.getDefault().getMainWindow(), Texts.get("manual.menu"));
        window.add(Widgets.line(Widgets.button("manual.contents", any -> show(page, CONTENTS))), BorderLayout.NORTH);
        window.add(new JScrollPane(page));
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.setSize(WIDTH, HEIGHT);
        window.setLocationRelativeTo(window.getOwner());
        window.setVisible(true);
    }

    private static void show(JEditorPane page, String link) {
        String[] parts = link.split("#", 2);
        html(parts[0]).ifPresent(text -> {
            page.setText(text);
            page.setCaretPosition(0);
        });
        if (parts.length > 1) {
            SwingUtilities.invokeLater(() -> page.scrollToReference(parts[1]));
        }
    }

    /** Empty if there is no such page. */
    static Optional<String> html(String name) {
        URL source = name.matches("[\\w-]+\\.md") ? Manual.class.getResource(name) : null;
        if (source == null) {
            return Optional.empty();
        }
        try (Reader in = new InputStreamReader(source.openStream(), StandardCharsets.UTF_8)) {
            String html = HtmlRenderer.builder()
                    .extensions(EXTENSIONS)
                    .build()
                    .render(Parser.builder().extensions(EXTENSIONS).build().parseReader(in));
            html = Pattern.compile("<img src=\"([^\"]+)\"")
                    .matcher(html)
                    .replaceAll(image -> Matcher.quoteReplacement(imageTag(image.group(1))));
            html = Pattern.compile("<h[23]>([^<]*)")
                    .matcher(html)
                    .replaceAll(heading -> "$0<a name=\""
                            + heading.group(1)
                                    .toLowerCase(Locale.ROOT)
                                    .replaceAll("&\\w+;|[^a-z0-9 -]", "")
                                    .replace(' ', '-')
                            + "\"></a>");
            return Optional.of(html.replace("<table>", "<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\">"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Swing does not fit a picture to the page. */
    private static String imageTag(String name) {
        URL source = Objects.requireNonNull(Manual.class.getResource(name), name);
        ImageIcon image = new ImageIcon(source);
        int width = Math.min(image.getIconWidth(), WIDTH - 80);
        return "<img src=\"" + source + "\" width=\"" + width + "\" height=\""
                + image.getIconHeight() * width / image.getIconWidth() + "\"";
    }
}
