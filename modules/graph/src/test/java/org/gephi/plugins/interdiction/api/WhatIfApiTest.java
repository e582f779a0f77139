package org.gephi.plugins.interdiction.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gephi.graph.api.Element;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void pointsThatComeLaterShareTheirTextsButAreNotCountedTwice(@TempDir Path folder) throws IOException {
        Workspace map = Interdiction.read(
                Files.writeString(
                        folder.resolve("roads.csv"),
                        "WKT,n\n\"LINESTRING (0 0, 1000 0)\",a\n\"LINESTRING (1000 0, 3000 0)\",b\n"),
                warning -> {});
        Path homes = Files.writeString(folder.resolve("homes.csv"), "x,y,kind,people\n1,0,home,7\n2990,0,home,1\n");
        for (Path file :
                List.of(homes, Files.writeString(folder.resolve("care.csv"), "x,y,kind\n3001,0,clinic\n"), homes)) {
            NetworkFiles.addPoints(map, List.of(file), message -> {});
        }
        Interdiction access = Interdiction.on(map)
                .facilities("kind=clinic")
                .nodeWeight("people")
                .speed("60");
        assertThat(access.solveForBudget(0).value()).isEqualTo(7 * 3);
        assertThat(access.radius(10).solveForBudget(1).interdicted()).isNotEmpty();
    }
}
