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
    <p>With it you can:</p>
    <ul>
      <li>Pick from the screen with a loupe, through your monitor's color profile</li>
      <li>Compare color spaces as planes, hue circles, gamut diagrams and solids</li>
      <li>Build scales for Tailwind, and gradients for CSS and shaders</li>
      <li>Open and convert palettes, stylesheets and design tokens</li>
      <li>Check and fix contrast, and see colors as people with color blindness do</li>
      <li>Find a picture's dominant colors, or recolor it</li>
      <li>Convert colors, palettes and pictures from the command line</li>
    </ul>
  </description>
  <launchable type="desktop-id">tintwell.desktop</launchable>
  <provides>
    <binary>tintwell</binary>
  </provides>
  <developer_name>The Tintwell project</developer_name>
  <recommends>
    <control>keyboard</control>
    <control>pointing</control>
  </recommends>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
