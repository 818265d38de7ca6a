<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-hazid">
    <comment>HAZID study</comment>
    <comment xml:lang="ja">HAZIDスタディ</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="hazid-desktop"/>
    <glob pattern="*.hazid"/>
  </mime-type>
</mime-info>
