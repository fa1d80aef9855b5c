using System.Text.RegularExpressions;
using EmcSite.Exposure;
using EmcSite.Interference;
using EmcSite.Propagation.ClearAir;
using EmcSite.Sites;
using EmcSite.Studies.Findings;
using EmcSite.Terrain;

namespace EmcSite.Studies.Wording;

/// <summary>Everything that a study rests on besides its inputs, as sentences.</summary>
internal static class StudyAssumptions
{
    // The findings of a large site repeat their systems' defaults many times over.
    private const int FindingsReadPerVictim = 40;

    public static string[] Of(SiteStudy study)
    {
        var options = study.Options;
        Notes notes = [];
        if (options.JudgesExisting)
            notes.Add("Nothing is Proposed, so the verdict is on the site as it stands.");
        notes.Add(InterferenceMethod(options.Interference));
        notes.Add(TerrainSource(options.Shadowing.Terrain));
        if (options.Interference.Terrain is not null)
            notes.Add(ClearAirNotes.AtPercent(options.Interference.LevelsPercent));
        notes.Add(ExposureMethod(options.Exposure));
        notes.Add(ExposurePlaces(study));
        notes.Add(ShadowMethod(study));

        notes.Add(study.Omissions);
        notes.Add(Sentences.Of(study.Findings.OfType<NotChecked>()).Reasons);
        notes.Add(options.InputWarnings);
        notes.Add(SiteSlips.Duplicates(study.Site));
        notes.Add(SharingSlips.Of(study.Site));
        notes.Add(ClassProposal.Sentences(study.Site.Systems));
        notes.Add(study.Site.Systems.Select(system => system.Warnings));

        notes.Add(study.ExposureAssumptions);
        notes.Add(TerrainNotes(study));
        notes.Add(InterferenceNotes(study).Where(note => !ClassProposal.IsProposal(note)));
        notes.Add(ShadowNotes(study));
        return [.. ClassNotes.Gathered(notes, study.Site.Systems)];
    }

    private static IEnumerable<string> InterferenceMethod(InterferenceOptions options)
    {
        yield return "Every transmitter is on at once but for its groups, a tuning range is at its worst frequency, "
            + "and a rotating antenna at its worst bearing.";
        yield return options.InterferenceToNoiseDb is { } ratioDb
            ? Invariant($"A level interferes from {ratioDb:0.#} dB relative to the receiver's noise.")
            : "A level interferes from the receiver's sensitivity.";
        yield return Invariant($"Harmonics were checked to number {options.MaxHarmonic}, ")
            + Invariant($"and intermodulation to order {options.MaxOrder} with up to {options.MaxSignals} signals. ")
            + "Multiplier spurs need an OscillatorMHz. Passive intermodulation needs a PimDbc.";
    }

    private static string TerrainSource(TerrainModel? terrain)
    {
        if (terrain is null)
            return "No terrain was given: interference paths are free space, and radars look over a smooth Earth.";
        string source = $"The terrain is from '{terrain.Name}'.";
        return terrain.FillElevationM is { } fillM
            ? Invariant($"{source} Any void or missing tile counts as {fillM:0.#} m.")
            : source;
    }

    private static IEnumerable<string> ExposureMethod(ExposureOptions options)
    {
        string beams = options.AverageRotation ? "turning" : "stopped";
        yield return $"The exposure limits are {options.Limits.Name} ({options.Limits.Source}).";
        string method =
            options.Method == EmcSite.ExposureMethod.Auto
                ? "the method that suits each antenna"
                : $"the {options.Method} method";
        yield return $"Exposure follows {method}, with a ground reflection factor of "
            + Invariant($"{options.ReflectionFactor} on the field and rotating beams {beams}.");
    }

    private static IEnumerable<string> ExposurePlaces(SiteStudy study)
    {
        var options = study.Options;
        string higherGround = options.Shadowing.Terrain is null
            ? "Name any higher ground as a place."
            : "The terrain was checked for ground that rises into the zones of each antenna under study, "
                + "and gives named places and readings their ground.";
        yield return $"The exposure map takes the ground as level. {higherGround}";
        if (study.Surfaces.Length > 0)
        {
            yield return "Buildings have flat roofs. They screen nothing behind them, and their own roofs and walls "
                + "take off only the RoofLossDb and WallLossDb that are stated.";
        }
        else if (options.Points.Count == 0)
        {
            yield return "No places were named, so only people standing on the ground were considered, "
                + "not those on roofs or upper floors.";
        }
    }

    private static IEnumerable<string> ShadowMethod(SiteStudy study)
    {
        var options = study.Options;
        if (study.HasShadowVictims)
        {
            yield return Invariant($"A shadow counts from {options.Shadowing.MaxLossDb} dB of signal loss, ")
                + "and is more than a restriction on a link or "
                + Invariant($"from {options.MaxLostPercent} % of a radar's coverage. ")
                + Invariant($"The Earth's effective radius is {options.Shadowing.Earth.RadiusM / 1000:0} km.");
        }
        else
        {
            yield return "The site has no radar or directional link, so nothing can be shadowed.";
        }

        if (study.UnjudgedShadowCount > 0)
        {
            yield return $"{Phrases.Count(study.UnjudgedShadowCount, "shadow")} between existing systems "
                + "could not be judged. The proposal has no part in them.";
        }
    }

    private static IEnumerable<string> TerrainNotes(SiteStudy study)
    {
        if (study.Options.Shadowing.Terrain is not TerrainMosaic files)
            return [];
        var ofSystems = study.Site.Systems.Select(system => system.Place);
        var places = ofSystems.Concat(study.Options.Points.Select(point => point.Place));
        return files.AssumptionsAt(places.Select(study.Site.Frame.ToGeo)).SelectMany(Split);
    }

    private static IEnumerable<string> InterferenceNotes(SiteStudy study)
    {
        var ofLevels = study
            .Interference.GroupBy(level => level.Receiver)
            .SelectMany(victim => victim.Take(FindingsReadPerVictim))
            .Where(level => level.Label is null)
            .SelectMany(level => level.Ledger.Notes);
        return ofLevels.Concat(study.Receivers.SelectMany(channel => Split(channel.Warnings)));
    }

    private static IEnumerable<string> ShadowNotes(SiteStudy study)
    {
        var ofPairs = study.Shadowing.Where(pair => study.Options.Counts(pair.IsNew)).Select(pair => pair.Warnings);
        var ofCoverage = study.Coverage.Select(coverage => coverage.Warnings);
        var ofAreas = study.ProtectedAreas.Select(area => area.Warnings);
        var ofHazards = study.Hazards.Select(place => place.Warnings);
        return ofPairs.Concat(ofCoverage).Concat(ofAreas).Concat(ofHazards).Distinct().SelectMany(Split);
    }

    /// <summary>The sentences of a Warnings property.</summary>
    private static IEnumerable<string> Split(string text) => Regex.Split(text, @"(?<=[a-zA-Z%)°]\.) (?=[\p{Lu}\d])");
}
