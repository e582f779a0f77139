package org.gephi.plugins.interdiction.cli.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.assertj.core.api.ThrowingConsumer;
import org.gephi.plugins.interdiction.cli.questions.DrawnGame.Who;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Faults live where features meet, so this draws whole questions: any game, with any options, under any analysis. Each
 * goes through the command line, and is held against a brute force. {@code -Dquestions=FROM:TO} picks other seeds.
 */
class WholeQuestionTest {
    @TempDir
    Path folder;

    @Test
    void everyAnswerIsThatOfBruteForce() throws IOException {
        askAll("0:500", WholeQuestionTest::anyTraveller, DrawnQuestion::askAndCheck);
    }

    @Test
    void soIsEveryAnswerOfFragmentation() throws IOException {
        askAll("0:150", random -> new DrawnGame(random, Who.NOBODY), DrawnQuestion::askAndCheck);
    }

    @Test
    void soIsEveryAnswerOfAccess() throws IOException {
        askAll("0:150", random -> new DrawnGame(random, Who.RESIDENTS), DrawnQuestion::askAndCheck);
    }

    @Test
    void soIsEveryAnswerOfSupply() throws IOException {
        askEverything(Who.TOWNS);
    }

    @Test
    void soIsEveryAnswerWithCongestion() throws IOException {
        askEverything(Who.COMMUTERS);
    }

    private void askEverything(Who who) throws IOException {
        askAll("0:120", random -> sometimesWithGroups(random, who), DrawnQuestion::askAndCheck);
        askAll("0:60", random -> sometimesWithGroups(random, who), DrawnQuestion::askForListAndCheck);
        askAll("0:12", random -> new DrawnGame(random, who), DrawnQuestion::askForDiskAndCheck);
    }

    private static DrawnGame sometimesWithGroups(Random random, Who who) {
        DrawnGame game = new DrawnGame(random, who);
        if (random.nextInt(4) == 0) {
            game.drawGroups();
        }
        return game;
    }

    @Test
    void soIsEveryAnswerWithGroups() throws IOException {
        askAll("0:200", WholeQuestionTest::withGroups, DrawnQuestion::askAndCheck);
    }

    @Test
    void soIsEveryListOfPlansOrScenarios() throws IOException {
        askAll("0:300", WholeQuestionTest::anyWithOrWithoutGroups, DrawnQuestion::askForListAndCheck);
    }

    @Test
    void soIsEveryWorstDisk() throws IOException {
        askAll("0:80", WholeQuestionTest::anyGame, DrawnQuestion::askForDiskAndCheck);
    }

    private static DrawnGame anyTraveller(Random random) {
        return new DrawnGame(random, Who.values()[random.nextInt(4)]);
    }

    private static DrawnGame anyGame(Random random) {
        return new DrawnGame(random, Who.values()[random.nextInt(Who.TOWNS.ordinal())]);
    }

    private static DrawnGame anyWithOrWithoutGroups(Random random) {
        return random.nextBoolean() ? withGroups(random) : anyGame(random);
    }

    private static DrawnGame withGroups(Random random) {
        DrawnGame game = anyGame(random);
        game.drawGroups();
        return game;
    }

    private void askAll(String usualSeeds, Function<Random, DrawnGame> games, ThrowingConsumer<DrawnQuestion> ask)
            throws IOException {
        String[] range = System.getProperty("questions", usualSeeds).split(":");
        List<String> failures = new ArrayList<>();
        for (int seed = Integer.parseInt(range[0]); seed < Integer.parseInt(range[1]) && failures.size() < 20; seed++) {
            DrawnQuestion question = new DrawnQuestion(folder, seed, games);
            try {
                ask.accept(question);
            } catch (AssertionError | RuntimeException e) {
                failures.add("Seed " + seed + ": " + e + "\n" + String.join(" ", question.arguments) + "\n"
                        + Files.readString(folder.resolve("edges.csv")) + Files.readString(folder.resolve("nodes.csv"))
                        + question.output);
            }
        }
        assertThat(String.join("\n", failures)).isEmpty();
    }

    @Test
    void numbersOnWhichScipWouldStallGoToTheEngine() throws IOException {
        DrawnQuestion question = new DrawnQuestion(folder, 57_214, WholeQuestionTest::anyTraveller);
        question.askAndCheck();
        assertThat(question.output).contains("the built-in engine finished it");
    }

    @Test
    void aForcedSiteWithNoEffectHidesNoPlanOfAList() throws IOException {
        new DrawnQuestion(folder, 2482, WholeQuestionTest::anyWithOrWithoutGroups).askForListAndCheck();
    }

    @Test
    void oneNodeThatOutweighsAllOthersHidesNoPlan() throws IOException {
        new DrawnQuestion(folder, 1473, random -> new DrawnGame(random, Who.NOBODY)).askAndCheck();
    }
}
