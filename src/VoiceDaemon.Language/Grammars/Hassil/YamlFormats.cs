namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Tells the formats that are written in YAML apart by their content, and rewrites each as a grammar in hassil's.</summary>
internal static class YamlFormats
{
    public static YamlValue Load(string text, string fileName, YamlFiles files, FaultList faults)
    {
        if (Directory.Exists(fileName))
        {
            return new SentenceFolder(fileName, files, faults).Whole();
        }

        YamlValue root = new YamlLoader(text, fileName, faults).Load()
            ?? throw new Place(fileName, 1).Refuse("the grammar is empty; add 'intents' with some sentences");
        return root["intents"] is not null ? root
            : root["context"]?["expressions"] is not null ? RhinoContext.Rewrite(root["context"]!)
            : root["data"] is null ? root
            : SpeechToPhrase.Recognizes(root) ? SpeechToPhrase.Rewrite(root, files, faults)
            : new SentenceFolder(Path.Combine(Path.GetFullPath(fileName), "..", ".."), files, faults).Around(root);
    }
}
