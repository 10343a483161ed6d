# yaml-language-server: $schema=schema/config.json
format: 1
title: {ja: tairyoku 計算例, en: tairyoku examples}
language: ja  # en gives English reports and messages
