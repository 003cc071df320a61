description: The first page of mentions in 200,000 stories, against a ranked search
measurement: search.MentionSpeed
heap: 3g
parameters:
  stories: 200000
  common: 蔡英文 习近平 马英九 川普 赖清德 陈水扁 拜登 李登辉 香港 台南市 美国 立法院
expected:
  names, ratio to a ranked search: at most 3
  common names, ratio to a ranked search: at most 5
