package org.gephi.plugins.interdiction.plugin.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void everyPageCanBeReachedAndEveryLinkLeadsSomewhere() {
        List<String> pages = new ArrayList<>(List.of(Manual.CONTENTS));
        for (int read = 0; read < pages.size(); read++) {
            String page = pages.get(read);
            Pattern.compile("href=\"([\\w-]+\\.md)?(?:#([^\"]*))?\"")
                    .matcher(Manual.html(page).orElseThrow())
                    .results()
                    .forEach(link -> {
                        String target = Objects.requireNonNullElse(link.group(1), page);
                        assertThat(Manual.html(target))
                                .as("%s in %s", link.group(), page)
                                .hasValueSatisfying(html -> assertThat(link.group(2) == null
                                                || html.contains("name=\"" + link.group(2) + "\""))
                                        .as("%s in %s", link.group(), page)
                                        .isTrue());
                        if (!pages.contains(target)) {
                            pages.add(target);
                        }
                    });
        }
        assertThat(pages)
                .containsExactlyInAnyOrder(Path.of(System.getProperty("project.root"), "docs")
                        .toFile()
                        .list((folder, name) -> name.endsWith(".md")));
    }
}
