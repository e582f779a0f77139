package org.gephi.plugins.interdiction.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class GephiVersionTest {
    public interface Before {
        void click(String node);
    }

    public interface After {
        boolean click(String node);
    }

    @Test
    void oneListenerServesBothSignatures() {
        List<Object> heard = new ArrayList<>();
        GephiVersion.listener(Before.class, heard::add).click("a");
        After listener = GephiVersion.listener(After.class, heard::add);
        assertThat(listener.click("b")).isTrue();
        assertThat(new HashSet<>(List.of(listener)).remove(listener)).isTrue();
        assertThat(heard).containsExactly("a", "b");
    }

    @Test
    void aListenerThatFailsDoesNotThrow() {
        assertThat(GephiVersion.listener(After.class, node -> {
                            throw new NoSuchMethodError();
                        })
                        .click("a"))
                .isTrue();
    }
}
