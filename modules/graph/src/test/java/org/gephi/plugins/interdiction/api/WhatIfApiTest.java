package org.gephi.plugins.interdiction.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gephi.graph.api.Element;
import org.junit.jupiter.api.Test;

class WhatIfApiTest {
    private static Interdiction city() throws IOException {
        return Interdiction.on(Interdiction.read(
                        Path.of(System.getProperty("project.root"), "sample-graphs", "delta-city.gexf"), warning -> {}))
                .facilities("hospital")
                .nodeWeight("people")
                .invaderCost("minutes");
    }

    @Test
    void scenariosAreAveragedByTheirChances() throws IOException {
        Scenarios floods = city().evaluate(List.of("height<1", "height<2"), 0.5, 0.1);
        assertThat(floods.names()).containsExactly("height<1", "height<2");
        assertThat(floods.outcome(1).interdicted()).hasSize(40);
        assertThat(floods.stranded())
                .isEqualTo(0.5 * floods.outcome(0).stranded()
                        + 0.1 * floods.outcome(1).stranded());
        Scenarios raised = city().protect(3).evaluate(List.of("height<2"));
        assertThat(raised.protectedSites()).hasSize(3);
        assertThat(raised.stranded()).isEqualTo(6030);
        assertThat(raised.isExact()).isTrue();
    }

    @Test
    void plansComeAsListsAndAsGroups() throws IOException {
        assertThat(city().worstPlans(2, 3)).extracting(Plan::stranded).containsExactly(1600.0, 1580.0, 1520.0);
        assertThat(city().group("name").solveForBudget(2).groups())
                .containsExactlyInAnyOrder("School Street", "Hazel Avenue");
        assertThat(city().interdictFacilities().within(15).solveForBudget(1).interdicted())
                .extracting(Element::getLabel)
                .containsExactly("West Hospital");
    }
}
