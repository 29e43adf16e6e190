<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.tintwell.Tintwell</id>
  <name>Tintwell</name>
  <summary>Pick a color and see it in every color space</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT OR Apache-2.0</project_license>
  <description>
    <p>
      Tintwell is a color picker for people who write CSS, shaders and apps. It shows each pick side by side in
      35 color spaces, reads colors in any notation, and copies them for any language.
    </p>
    <p>It also picks from the screen, keeps palettes, checks contrast, and recolors pictures.</p>
  </description>
  <launchable type="desktop-id">tintwell.desktop</launchable>
  <provides>
    <binary>tintwell</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
